<?php
/**
 * Plugin Name:       Layout Elements
 * Description:       Charts from a table, a CSV file or a workbook, and dashboards that visitors can rearrange.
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

require __DIR__ . '/arrangements.php';
require __DIR__ . '/charts.php';
require __DIR__ . '/loading.php';
require __DIR__ . '/published-table.php';
require __DIR__ . '/shortcode.php';

/** Registers the scripts and styles, which the blocks ask for by these handles, and then the blocks. */
function layout_elements_init() {
	$version  = get_file_data( __FILE__, array( 'Version' ) )[0];
	$packages = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n' );
	wp_register_script( 'layout-elements', plugins_url( 'view.js', __FILE__ ), array(), $version, true );
	wp_register_script( 'layout-elements-editor', plugins_url( 'editor.js', __FILE__ ), $packages, $version, true );
	wp_register_style( 'layout-elements', plugins_url( 'style.css', __FILE__ ), array(), $version );
	wp_register_style( 'layout-elements-editor', plugins_url( 'editor.css', __FILE__ ), array(), $version );
	wp_set_script_translations( 'layout-elements-editor', 'layout-elements' );
	wp_localize_script( 'layout-elements-editor', 'layoutElementsSite', array( 'language' => str_replace( '_', '-', get_locale() ) ) );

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
