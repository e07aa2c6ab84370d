<?php
/**
 * Plugin Name:       Layout Elements
 * Description:       Charts from a table or a CSV file, and dashboards that visitors can rearrange.
 * Version:           {version}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * Author:            The layout-elements contributors
 * License:           MIT
 * License URI:       https://opensource.org/license/mit
 * Text Domain:       layout-elements
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** Registers the scripts and styles, which the blocks ask for by these handles, and then the blocks. */
function layout_elements_init() {
	$version  = get_file_data( __FILE__, array( 'Version' ) )[0];
	$packages = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n' );
	wp_register_script( 'layout-elements', plugins_url( 'view.js', __FILE__ ), array(), $version, true );
	wp_register_script( 'layout-elements-editor', plugins_url( 'editor.js', __FILE__ ), $packages, $version, true );
	wp_register_style( 'layout-elements', plugins_url( 'style.css', __FILE__ ), array(), $version );
	wp_register_style( 'layout-elements-editor', plugins_url( 'editor.css', __FILE__ ), array(), $version );
	wp_set_script_translations( 'layout-elements-editor', 'layout-elements' );
	wp_localize_script( 'layout-elements', 'layoutElementsLabels', require __DIR__ . '/labels.php' );

	foreach ( array( 'chart', 'layout', 'cell' ) as $block ) {
		register_block_type( __DIR__ . "/$block" );
	}
	register_block_pattern(
		'layout-elements/dashboard',
		array(
			'title'      => __( 'Dashboard', 'layout-elements' ),
			'categories' => array( 'columns' ),
			'keywords'   => array( __( 'chart', 'layout-elements' ) ),
			'content'    => require __DIR__ . '/dashboard-pattern.php',
		)
	);
	add_shortcode( 'layout_elements_chart', 'layout_elements_chart_shortcode' );
}
add_action( 'init', 'layout_elements_init' );

/** The style sheet must be in the head, which a classic theme has sent before it meets a shortcode. */
function layout_elements_enqueue_style() {
	wp_enqueue_style( 'layout-elements' );
}
add_action( 'wp_enqueue_scripts', 'layout_elements_enqueue_style' );

/** Defers the visitor's script. WordPress has an argument for that only from 6.3 on. */
function layout_elements_defer( $tag, $handle ) {
	return 'layout-elements' === $handle ? str_replace( ' src=', ' defer src=', $tag ) : $tag;
}
add_filter( 'script_loader_tag', 'layout_elements_defer', 10, 2 );

/** `[layout_elements_chart src="…" mode="…" height="…" label="…" value="…" group="…" color="…"]` */
function layout_elements_chart_shortcode( $given ) {
	$columns  = array_fill_keys( array( 'label', 'value', 'group', 'color' ), '' );
	$settings = shortcode_atts( array( 'src' => '', 'mode' => 'treemap', 'height' => 400 ) + $columns, $given, 'layout_elements_chart' );
	$src      = esc_url( $settings['src'], array( 'http', 'https' ) );
	if ( ! $src ) {
		return '<p>' . esc_html__( 'This chart needs src, the web address of a CSV file.', 'layout-elements' ) . '</p>';
	}

	$height  = absint( $settings['height'] ) ?: 400;
	$options = sprintf( 'data-items-from="%s" data-mode="%s" data-host-height="%dpx"', $src, esc_attr( $settings['mode'] ), $height );
	foreach ( array_filter( array_intersect_key( $settings, $columns ), 'strlen' ) as $role => $column ) {
		$options .= sprintf( ' data-%s-by="%s"', $role, esc_attr( $column ) );
	}
	wp_enqueue_script( 'layout-elements' );
	return sprintf(
		'<div class="wp-block-layout-elements-chart"><div class="layout-elements-host" style="--layout-elements-height:%dpx" data-grid-layout %s></div></div>',
		$height,
		$options
	);
}
