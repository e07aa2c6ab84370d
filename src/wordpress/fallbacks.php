<?php
/**
 * What a chart is where no script runs, as in a feed or an email.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** An address that holds away from the site too. */
function layout_elements_absolute( $url ) {
	return WP_Http::make_absolute_url( $url, get_permalink() ?: home_url( '/' ) );
}

/** A link that the style sheet hides, so that it is seen wherever that is missing. */
function layout_elements_fallback( $url, $text ) {
	return sprintf( '<p class="layout-elements-fallback"><a href="%s">%s</a></p>', esc_url( $url ), esc_html( $text ) );
}

/** Leaves a chart its table or the link to its file. One that has neither gets a link to its post. */
function layout_elements_render_chart( $html ) {
	$html = preg_replace_callback(
		'~(<p class="layout-elements-file"><a href=")(/[^"]*)~',
		static fn( $found ) => $found[1] . esc_url( layout_elements_absolute( html_entity_decode( $found[2] ) ) ),
		$html
	);
	$end  = strrpos( $html, '</div>' );
	if ( false === $end || preg_match( '~<table|<p class="layout-elements-file"~', $html ) ) {
		return $html;
	}
	$link = layout_elements_fallback( get_permalink() ?: home_url( '/' ), __( 'See this chart on the site', 'layout-elements' ) );
	return substr_replace( $html, $link, $end, 0 );
}
add_filter( 'render_block_layout-elements/chart', 'layout_elements_render_chart' );
