<?php
/**
 * A chart for the classic editor.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** The address of a chart's file, or nothing. `esc_url` would take `budget.csv` for a host's name. */
function layout_elements_source( $src ) {
	$src         = trim( $src );
	$is_relative = preg_match( '~^(\.\.?/|[\w%-]+/|[\w% .-]+([?#]|$))~u', $src );
	return $is_relative ? substr( esc_url( "/$src" ), 1 ) : esc_url( $src, array( 'http', 'https' ) );
}

/** `[layout_elements_chart src="…" mode="…" height="…" label="…" value="…" group="…" color="…" aggregate="…" encoding="…" download="yes"]` */
function layout_elements_chart_shortcode( $given ) {
	$columns  = array_fill_keys( array( 'label', 'value', 'group', 'color' ), '' );
	$settings = shortcode_atts( array( 'src' => '', 'mode' => 'treemap', 'height' => 400, 'download' => '', 'aggregate' => '', 'encoding' => '' ) + $columns, $given, 'layout_elements_chart' );
	$src      = layout_elements_source( $settings['src'] );
	if ( ! $src ) {
		return '<p>' . esc_html__( 'This chart needs src, the web address of a CSV file.', 'layout-elements' ) . '</p>';
	}

	$height  = absint( $settings['height'] ) ?: 400;
	$options = sprintf( 'data-items-from="%s" data-mode="%s" data-host-height="%dpx"', $src, esc_attr( $settings['mode'] ), $height );
	foreach ( array_filter( array_intersect_key( $settings, $columns ), 'strlen' ) as $role => $column ) {
		$options .= sprintf( ' data-%s-by="%s"', $role, esc_attr( $column ) );
	}
	foreach ( array( 'aggregate', 'encoding' ) as $option ) {
		$options .= $settings[ $option ] ? sprintf( ' data-%s="%s"', $option, esc_attr( $settings[ $option ] ) ) : '';
	}

	wp_enqueue_script( 'layout-elements' );
	$file = layout_elements_absolute( html_entity_decode( $src ) );
	$link = sprintf( '<p class="layout-elements-file"><a href="%s">%s</a></p>', esc_url( $file ), esc_html( wp_basename( strtok( $file, '?#' ) ) ) );
	return sprintf(
		'<div class="wp-block-layout-elements-chart"><div class="layout-elements-host" style="--layout-elements-height:%dpx" data-grid-layout %s></div>%s</div>',
		$height,
		$options,
		filter_var( $settings['download'], FILTER_VALIDATE_BOOLEAN ) ? $link : layout_elements_fallback()
	);
}
