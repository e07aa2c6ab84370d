<?php
/**
 * The markup of the Dashboard pattern, as the blocks save it. Its figures are made up.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

$layout_elements_cell = static function ( $width, $rows, $title, $content ) {
	return sprintf(
		'<!-- wp:layout-elements/cell {"width":%1$d,"rows":%2$d} --><div class="wp-block-layout-elements-cell" style="--layout-elements-width:%1$d;--layout-elements-rows:%2$d" data-width="%1$d" data-height="%2$d" data-span="1"><!-- wp:paragraph --><p><strong>%3$s</strong></p><!-- /wp:paragraph -->%4$s</div><!-- /wp:layout-elements/cell -->',
		$width,
		$rows,
		esc_html( $title ),
		$content
	);
};

$layout_elements_chart = static function ( $mode, $values ) {
	$rows = '';
	foreach ( $values as $name => $value ) {
		$rows .= sprintf( '<tr><td>%s</td><td>%d</td></tr>', esc_html( $name ), $value );
	}
	return sprintf(
		'<!-- wp:layout-elements/chart {"mode":"%1$s"} --><div class="wp-block-layout-elements-chart"><div class="layout-elements-host" style="--layout-elements-height:400px" data-grid-layout="" data-mode="%1$s" data-items-from="" data-host-height="400px"><!-- wp:table {"hasFixedLayout":false} --><figure class="wp-block-table"><table><thead><tr><th>%2$s</th><th>%3$s</th></tr></thead><tbody>%4$s</tbody></table></figure><!-- /wp:table --></div></div><!-- /wp:layout-elements/chart -->',
		$mode,
		esc_html__( 'Name', 'layout-elements' ),
		esc_html__( 'Value', 'layout-elements' ),
		$rows
	);
};

return '<!-- wp:layout-elements/layout {"movable":true,"resizable":true,"align":"wide"} --><div class="wp-block-layout-elements-layout alignwide"><div class="layout-elements-host" style="--layout-elements-height:400px;--layout-elements-gap:16px;--layout-elements-columns:3" data-grid-layout="" data-mode="dashboard" data-row-height="64px" data-stack-below="480px" data-gap="16" data-movable="" data-resizable="" data-animated="">'
	. $layout_elements_cell(
		7,
		6,
		__( 'Sales by region', 'layout-elements' ),
		$layout_elements_chart( 'treemap', array( __( 'North', 'layout-elements' ) => 620, __( 'South', 'layout-elements' ) => 410, __( 'East', 'layout-elements' ) => 280, __( 'West', 'layout-elements' ) => 150 ) )
	)
	. $layout_elements_cell( 5, 4, __( 'Sales by year', 'layout-elements' ), $layout_elements_chart( 'vertical', array( 2023 => 980, 2024 => 1120, 2025 => 1290, 2026 => 1460 ) ) )
	. $layout_elements_cell( 5, 2, __( 'Notes', 'layout-elements' ), '<!-- wp:paragraph --><p>' . esc_html__( 'Select a chart to replace its sample figures.', 'layout-elements' ) . '</p><!-- /wp:paragraph -->' )
	. '</div></div><!-- /wp:layout-elements/layout -->';
