<?php
/**
 * The markup of the Dashboard pattern, as the blocks save it. Its figures are made up.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

$layout_elements_cell = static function ( $width, $rows, $content ) {
	return sprintf(
		'<!-- wp:layout-elements/cell {"width":%1$d,"rows":%2$d} --><div class="wp-block-layout-elements-cell" style="--layout-elements-width:%1$d;--layout-elements-rows:%2$d" data-width="%1$d" data-height="%2$d" data-span="1">%3$s</div><!-- /wp:layout-elements/cell -->',
		$width,
		$rows,
		$content
	);
};

// A chart with no table shares that of the first. A title in these words follows the columns.
$layout_elements_chart = static function ( $mode, $value, $label, $table = '' ) {
	$attributes = sprintf( ' data-label-by="%s"%s', esc_attr( $label ), $table ? '' : ' data-shares-data=""' );
	/* translators: 1: the column of values, 2: the column of labels. */
	$title = sprintf( __( '%1$s by %2$s', 'layout-elements' ), $value, $label );
	return sprintf(
		'<!-- wp:layout-elements/chart %1$s --><div class="wp-block-layout-elements-chart"><p class="layout-elements-title">%2$s</p><div class="layout-elements-host" data-grid-layout="" data-mode="%3$s" data-items-from=""%4$s>%5$s</div></div><!-- /wp:layout-elements/chart -->',
		wp_json_encode( array( 'mode' => $mode, 'sharesData' => ! $table ) ),
		esc_html( $title ),
		$mode,
		$attributes,
		$table
	);
};

$layout_elements_row = static function ( $tag, ...$texts ) {
	return "<tr><$tag>" . implode( "</$tag><$tag>", array_map( 'esc_html', $texts ) ) . "</$tag></tr>";
};

$layout_elements_region  = __( 'Region', 'layout-elements' );
$layout_elements_product = __( 'Product', 'layout-elements' );
$layout_elements_sales   = __( 'Sales', 'layout-elements' );

$layout_elements_table = '<!-- wp:table {"hasFixedLayout":false} --><figure class="wp-block-table"><table><thead>'
	. $layout_elements_row( 'th', $layout_elements_region, $layout_elements_product, $layout_elements_sales )
	. '</thead><tbody>'
	. $layout_elements_row( 'td', __( 'North', 'layout-elements' ), __( 'Coffee', 'layout-elements' ), 420 )
	. $layout_elements_row( 'td', __( 'North', 'layout-elements' ), __( 'Tea', 'layout-elements' ), 200 )
	. $layout_elements_row( 'td', __( 'South', 'layout-elements' ), __( 'Coffee', 'layout-elements' ), 130 )
	. $layout_elements_row( 'td', __( 'South', 'layout-elements' ), __( 'Tea', 'layout-elements' ), 280 )
	. $layout_elements_row( 'td', __( 'West', 'layout-elements' ), __( 'Coffee', 'layout-elements' ), 90 )
	. $layout_elements_row( 'td', __( 'West', 'layout-elements' ), __( 'Cocoa', 'layout-elements' ), 160 )
	. '</tbody></table></figure><!-- /wp:table -->';

return '<!-- wp:layout-elements/layout {"movable":true,"resizable":true,"linked":true,"align":"wide"} --><div class="wp-block-layout-elements-layout alignwide"><div class="layout-elements-host" style="--layout-elements-height:400px;--layout-elements-gap:16px;--layout-elements-columns:3" data-grid-layout="" data-mode="dashboard" data-row-height="64px" data-stack-below="480px" data-gap="16" data-movable="" data-resizable="" data-animated="" data-linked="">'
	. $layout_elements_cell( 7, 6, $layout_elements_chart( 'treemap', $layout_elements_sales, $layout_elements_region, $layout_elements_table ) )
	. $layout_elements_cell( 5, 4, $layout_elements_chart( 'vertical', $layout_elements_sales, $layout_elements_product ) )
	. $layout_elements_cell( 5, 2, '<!-- wp:paragraph --><p>' . esc_html__( 'A click in one chart filters the other.', 'layout-elements' ) . '</p><!-- /wp:paragraph -->' )
	. '</div></div><!-- /wp:layout-elements/layout -->';
