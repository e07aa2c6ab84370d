<?php
/**
 * How the script and the style sheet reach a visitor.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** The style sheet must be in the head, which a classic theme has sent before it meets a shortcode. */
function layout_elements_enqueue_style() {
	wp_enqueue_style( 'layout-elements' );
}
add_action( 'wp_enqueue_scripts', 'layout_elements_enqueue_style' );

/** Defers the visitor's script, and asks optimisers to leave it. WordPress can defer only from 6.3 on. */
function layout_elements_script_tag( $tag, $handle ) {
	$attributes = ' defer data-no-optimize="1" data-no-minify="1" data-noptimize="1" data-cfasync="false" nowprocket src=';
	return 'layout-elements' === $handle ? str_replace( ' src=', $attributes, $tag ) : $tag;
}
add_filter( 'script_loader_tag', 'layout_elements_script_tag', 10, 2 );

/**
 * Names the library for `view.js`, with the texts that are translated, and has it fetched meanwhile.
 * It is no script of WordPress's, since a module that is minified again or joined to others breaks.
 */
function layout_elements_print_module() {
	static $is_printed = false;
	if ( $is_printed || ! wp_script_is( 'layout-elements' ) ) {
		return;
	}
	$is_printed = true;
	$labels     = array();
	foreach ( require __DIR__ . '/labels.php' as $key => list( $english, $translated ) ) {
		if ( $translated !== $english ) {
			$labels[ $key ] = $translated;
		}
	}
	printf(
		'<link rel="modulepreload" href="%s" data-no-optimize="1" data-layout-elements="%s">' . "\n",
		esc_url( layout_elements_own_address( plugins_url( '{library}/layout-elements.js', __FILE__ ) ) ),
		esc_attr( $labels ? wp_json_encode( $labels ) : '' )
	);
}
add_action( 'wp_head', 'layout_elements_print_module', 99 );
add_action( 'wp_footer', 'layout_elements_print_module', 1 );

/** Leaves out the site's own host. A CDN that took its place would have to allow modules from there. */
function layout_elements_own_address( $url ) {
	$is_own = wp_parse_url( $url, PHP_URL_HOST ) === wp_parse_url( home_url(), PHP_URL_HOST );
	return $is_own ? wp_make_link_relative( $url ) : $url;
}
