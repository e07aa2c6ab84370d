<?php
/**
 * What a page, a feed or an email gets of a Chart block.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** An address that holds away from the site too. */
function layout_elements_absolute( $url ) {
	return WP_Http::make_absolute_url( $url, get_permalink() ?: home_url( '/' ) );
}

/** A link to the post. The style sheet hides it, so that it is seen wherever that is missing. */
function layout_elements_fallback() {
	return sprintf(
		'<p class="layout-elements-fallback"><a href="%s">%s</a></p>',
		esc_url( get_permalink() ?: home_url( '/' ) ),
		esc_html__( 'See this chart on the site', 'layout-elements' )
	);
}

/** One Chart block on its way to a reader. */
class Layout_Elements_Chart {
	/** The charts of each Layout that is being rendered. They wait for its end, as a later one may need their data. */
	private static $layouts = array();

	public $html;
	/** Its `data-…` attributes, without that prefix. */
	public $options = array();
	/** The columns that the editor has seen it use, if it has been edited since 0.3.0. */
	public $in_use;
	/** The charts that share its data, and those that filter it. */
	public $sharers = array();
	public $linked  = array();

	private $offers_data;
	private $is_served = false;

	private function __construct( $html, $attributes ) {
		$this->html        = $html;
		$this->offers_data = ! empty( $attributes['offersData'] );
		$this->in_use      = is_array( $attributes['inUse'] ?? null ) ? $attributes['inUse'] : null;
		preg_match( '~<div\s[^>]*layout-elements-host[^>]*>~', $html, $tag );
		preg_match_all( '~\sdata-([\w-]+)(?:="([^"]*)")?~', $tag[0] ?? '', $found, PREG_SET_ORDER );
		foreach ( $found as $attribute ) {
			$this->options[ $attribute[1] ] = html_entity_decode( $attribute[2] ?? '', ENT_QUOTES | ENT_HTML5 );
		}
	}

	public static function open_layout( $block ) {
		if ( 'layout-elements/layout' === ( $block['blockName'] ?? '' ) ) {
			self::$layouts[] = array();
		}
		return $block;
	}

	public static function render( $html, $block ) {
		$chart = new self( $html, $block['attrs'] );
		return self::hand_on( array( $chart ), $chart->marker() );
	}

	/** As in `view.js`, the first chart with data of its own is the one that others share. */
	public static function close_layout( $html, $block ) {
		$charts = array_pop( self::$layouts ) ?? array();
		$owner  = current( array_filter( $charts, static fn( $chart ) => ! isset( $chart->options['shares-data'] ) ) );
		foreach ( $charts as $chart ) {
			if ( $owner && isset( $chart->options['shares-data'] ) && ! $chart->is_served ) {
				$owner->sharers[] = $chart;
				$chart->is_served = true;
			}
			if ( ! empty( $block['attrs']['linked'] ) ) {
				$chart->linked = array_merge( $chart->linked, $charts );
			}
		}
		return self::hand_on( $charts, $html );
	}

	/** Leaves these charts to the Layout around them, or with none puts them in place of their markers. */
	private static function hand_on( $charts, $html ) {
		if ( self::$layouts ) {
			array_push( self::$layouts[ count( self::$layouts ) - 1 ], ...$charts );
			return $html;
		}
		foreach ( $charts as $chart ) {
			if ( ! $chart->offers_data ) {
				Layout_Elements_Published_Table::publish( $chart );
			}
		}
		foreach ( $charts as $chart ) {
			$html = str_replace( $chart->marker(), layout_elements_keep_brackets( $chart->published() ), $html );
		}
		return $html;
	}

	private function marker() {
		return '<!-- layout-elements-chart ' . spl_object_id( $this ) . ' -->';
	}

	/** A chart that is left with no table to read and no file gets a link to its post. */
	private function published() {
		$html = preg_replace_callback(
			'~(<p class="layout-elements-file"><a href=")([^"]*)(.*?</p>)~s',
			fn( $link ) => $this->offers_data ? $link[1] . esc_url( layout_elements_absolute( html_entity_decode( $link[2] ) ) ) . $link[3] : '',
			$this->html
		);
		$end  = strrpos( $html, '</div>' );
		if ( false === $end || preg_match( '~<table|<p class="layout-elements-file"~', $html ) ) {
			return $html;
		}
		return substr_replace( $html, layout_elements_fallback(), $end, 0 );
	}
}
add_filter( 'render_block_data', array( 'Layout_Elements_Chart', 'open_layout' ) );
add_filter( 'render_block_layout-elements/chart', array( 'Layout_Elements_Chart', 'render' ), PHP_INT_MAX, 2 );
add_filter( 'render_block_layout-elements/layout', array( 'Layout_Elements_Chart', 'close_layout' ), 10, 2 );

/**
 * A name such as `[gallery]` that a setting has is no shortcode, there or in the table. The blocks
 * save it with entities, which WordPress 7 decodes.
 */
function layout_elements_keep_brackets( $html ) {
	preg_match( '~<div\s[^>]*layout-elements-(?:host|cell)[^>]*>~', $html, $tag );
	preg_match_all( '~\[[^][]+\]~', str_replace( array( '&#091;', '&#093;' ), array( '[', ']' ), $tag[0] ?? '' ), $found );
	foreach ( $found[0] as $name ) {
		$html = str_replace( $name, '&#091;' . substr( $name, 1, -1 ) . '&#093;', $html );
	}
	return $html;
}
add_filter( 'render_block_layout-elements/cell', 'layout_elements_keep_brackets' );
