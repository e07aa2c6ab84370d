<?php
/**
 * What makes a visitor's arrangement of a Layout their own, and that Layout's alone.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** Adds the site, the post and the user to a Layout's key. One in a template is the same on every page. */
function layout_elements_own_key( $html, $block ) {
	$key = esc_attr( (string) ( $block['attrs']['persist'] ?? '' ) );
	$old = " data-persist=\"$key\"";
	$at  = strpos( $html, $old );
	if ( false === $at ) {
		return $html;
	}
	$post = doing_filter( 'the_content' ) ? get_the_ID() : 0;
	$new  = sprintf( ' data-persist="%s:%d:%d:%d"', $key, get_current_blog_id(), $post, get_current_user_id() );
	return substr_replace( $html, $new, $at, strlen( $old ) );
}
add_filter( 'render_block_layout-elements/layout', 'layout_elements_own_key', 10, 2 );

/** A Cell's name is its `id`, unless it has an anchor. A `data-name` would be read out to visitors. */
function layout_elements_name_cell( $html, $block ) {
	$name = (string) ( $block['attrs']['name'] ?? '' );
	if ( '' === $name || ! preg_match( '~^\s*<div(?![^>]*\sid=")~', $html, $start ) ) {
		return $html;
	}
	return substr_replace( $html, ' id="' . esc_attr( $name ) . '"', strlen( $start[0] ), 0 );
}
add_filter( 'render_block_layout-elements/cell', 'layout_elements_name_cell', 10, 2 );
