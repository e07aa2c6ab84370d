<?php
/**
 * A chart's table is its Author's working data. A page gets the rows and columns that its charts
 * need, and shows them only if each row is a cell of the chart.
 *
 * @package LayoutElements
 */

defined( 'ABSPATH' ) || exit;

/** Whatever it cannot be sure of is sent and not shown, so that no figure changes. */
class Layout_Elements_Published_Table {
	/** The settings whose columns tell cells apart, and the others that name columns. */
	const LABELS = array( 'label-by', 'group-by', 'choose-by', 'parent-by', 'id-by' );
	const OTHERS = array( 'value-by', 'color-by', 'link-by' );

	/** The HTML of each cell, and its text as it is compared. Row 0 is the header. */
	private $cells = array();
	private $texts = array();

	/** Reduces the table in a chart's HTML, and the `exclude` of each chart of that table. */
	public static function publish( $chart ) {
		$start = strpos( $chart->html, '<table' );
		$end   = strrpos( $chart->html, '</table>' );
		if ( false === $start || false === $end ) {
			return;
		}
		$saved = substr( $chart->html, $start, $end + strlen( '</table>' ) - $start );
		$table = new self( $saved );
		if ( count( $table->texts ) < 2 ) {
			$chart->html = str_replace( $saved, self::unseen( $saved ), $chart->html );
			return;
		}

		$charts      = array_merge( array( $chart ), $chart->sharers );
		$rows        = $table->rows_for( $charts );
		$columns     = $table->columns_for( $charts, $rows );
		$is_whole    = count( $rows ) + 1 === count( $table->texts ) && count( $columns ) === count( $table->texts[0] );
		$sent        = $is_whole ? $saved : $table->write( $saved, $rows, $columns );
		$chart->html = str_replace( $saved, $table->is_the_chart( $chart, $rows, $columns ) ? $sent : self::unseen( $sent ), $chart->html );
		foreach ( $charts as $each ) {
			if ( $table->rules( $each, 'exclude' ) ) {
				$each->html = preg_replace_callback( '~ data-exclude="[^"]*"~', static fn() => $table->exclude_attribute( $each, $rows ), $each->html, 1 );
			}
		}
	}

	/** A table for `view.js` alone. No mail reader shows it, and no excerpt quotes it. */
	private static function unseen( $table ) {
		$json = strtr( wp_json_encode( $table, JSON_HEX_TAG | JSON_UNESCAPED_UNICODE ), array( '[' => '\u005b' ) );
		return is_feed() ? '' : "<script type=\"text/plain\" class=\"layout-elements-rows\">$json</script>";
	}

	/** A table with merged cells or several header rows is left unread. */
	private function __construct( $table ) {
		if ( preg_match( '~\s(?:col|row)span="(?!1")~', $table ) || substr_count( (string) strstr( $table, '</thead>', true ), '<tr' ) > 1 ) {
			return;
		}
		foreach ( array_slice( explode( '<tr', explode( '<tfoot', $table )[0] ), 1 ) as $row ) {
			preg_match_all( '~<t[dh][\s>].*?</t[dh]>~s', $row, $found );
			$cells         = array_pad( $found[0], count( $this->cells[0] ?? array() ), '<td></td>' );
			$this->cells[] = $cells;
			$this->texts[] = array_map( array( self::class, 'text_of' ), $cells );
		}
	}

	private static function text_of( $html ) {
		return self::key( html_entity_decode( wp_strip_all_tags( preg_replace( '~<br\s*/?>~', ' ', $html ) ), ENT_QUOTES | ENT_HTML5 ) );
	}

	private static function key( $text ) {
		return strtolower( trim( preg_replace( '~[\s\x{a0}]+~u', ' ', is_scalar( $text ) ? (string) $text : '' ) ) );
	}

	/** The places of the columns in a list of names, or null if one of them is not here. */
	private function places( $list ) {
		$parts  = '' === $list ? array() : explode( ',', $list );
		$places = array();
		while ( $parts ) {
			$count = count( $parts );
			while ( $count && false === ( $place = array_search( self::key( implode( ',', array_slice( $parts, 0, $count ) ) ), $this->texts[0], true ) ) ) {
				--$count;
			}
			if ( ! $count ) {
				return null;
			}
			$places[] = $place;
			$parts    = array_slice( $parts, $count );
		}
		return $places;
	}

	/** The names of the columns that a chart has in these settings, or has taken by itself for this part. */
	private static function names( $chart, $settings, $part ) {
		$named = array_diff( array_intersect_key( $chart->options, array_flip( $settings ) ), array( '' ) );
		return array_filter( array_merge( array_values( $named ), (array) ( $chart->in_use[ $part ] ?? array() ) ), 'is_string' );
	}

	private function labels( $chart ) {
		return $this->places( implode( ',', self::names( $chart, self::LABELS, 'labels' ) ) );
	}

	/** The values that `include` or `exclude` has, by the place of their column, or null if one is not here. */
	private function rules( $chart, $way ) {
		$text  = $chart->options[ $way ] ?? '';
		$named = json_decode( $text, true );
		if ( ! is_array( $named ) ) {
			$named = array();
			foreach ( array_filter( explode( '; ', $text ), 'strlen' ) as $clause ) {
				$parts = array_reverse( explode( ': ', $clause ) );
				$name  = $parts[1] ?? current( self::names( $chart, array( 'label-by' ), 'labels' ) );

				$named[ (string) $name ] = explode( ', ', $parts[0] );
			}
		}
		$rules = array();
		foreach ( $named as $name => $values ) {
			$place = array_search( self::key( $name ), $this->texts[0], true );
			if ( false === $place ) {
				return null;
			}
			$rules[ $place ] = (array) $values;
		}
		return $rules;
	}

	/** Whether a cell has one of these values, with or without the mark of a footnote. */
	private function has( $row, $column, $values ) {
		$text  = $this->texts[ $row ][ $column ];
		$cell  = $this->cells[ $row ][ $column ];
		$texts = false === strpos( $cell, '<sup' ) ? array( $text ) : array( $text, self::text_of( preg_replace( '~<sup.*?</sup>~s', '', $cell ) ) );
		return ( '' !== $text && in_array( '*', $values, true ) ) || array_intersect( $texts, array_map( array( self::class, 'key' ), $values ) );
	}

	/** The rows that a chart's filters leave. A total that is one row goes too, as it would not be known without the rest. */
	private function filtered( $chart ) {
		$rows = range( 1, count( $this->texts ) - 1 );
		foreach ( array( 'include', 'exclude' ) as $way ) {
			foreach ( $this->rules( $chart, $way ) ?? array() as $column => $values ) {
				$rows = array_filter( $rows, fn( $row ) => $this->has( $row, $column, $values ) === ( 'include' === $way ) );
			}
		}
		$label = ( $this->places( (string) current( self::names( $chart, array( 'label-by' ), 'labels' ) ) ) ?: array( -1 ) )[0];
		foreach ( self::names( $chart, array(), 'totals' ) as $total ) {
			$named = array_keys( array_column( $this->texts, $label ), self::key( $total ), true );
			$rows  = 1 === count( $named ) ? array_diff( $rows, $named ) : $rows;
		}
		return $rows;
	}

	/**
	 * The rows that any of these charts needs. A row that another names as its parent stays. So do a row
	 * and those with no label under it, which may mean "as above".
	 */
	private function rows_for( $charts ) {
		$needed = array();
		foreach ( $charts as $chart ) {
			$labels  = $this->places( implode( ',', self::names( $chart, array( 'label-by', 'group-by', 'choose-by' ), 'labels' ) ) ) ?: array( 0 );
			$kept    = array_flip( $this->filtered( $chart ) );
			$parent  = ( $this->places( $chart->options['parent-by'] ?? '' ) ?: array( -1 ) )[0];
			$parents = array_diff( array_column( array_slice( $this->texts, 1 ), $parent ), array( '' ) );
			$runs    = array();
			foreach ( array_slice( $this->texts, 1, null, true ) as $row => $texts ) {
				if ( ! $runs || ! in_array( '', array_intersect_key( $texts, array_flip( $labels ) ), true ) ) {
					$runs[] = array();
				}
				$runs[ count( $runs ) - 1 ][ $row ] = true;
				if ( array_intersect( array_diff_key( $texts, array( $parent => true ) ), $parents ) ) {
					$kept[ $row ] = true;
				}
			}
			foreach ( $runs as $run ) {
				$needed += array_intersect_key( $run, $kept ) ? $run : array();
			}
		}
		ksort( $needed );
		return array_keys( $needed );
	}

	/** The columns that one chart needs, or null if that is not known. */
	private function columns_of( $chart, $rows ) {
		$named   = $this->places( implode( ',', array_merge( self::names( $chart, self::LABELS, 'labels' ), self::names( $chart, self::OTHERS, 'values' ), self::names( $chart, array(), 'others' ) ) ) );
		$include = $this->rules( $chart, 'include' );
		$exclude = $this->rules( $chart, 'exclude' );
		$options = $chart->options;
		// Rows are added up by what any of their columns say, which only the editor has seen.
		$is_known = $chart->in_use || ( isset( $options['label-by'], $options['value-by'] ) && $this->are_distinct( array_intersect( $rows, $this->filtered( $chart ) ), $this->labels( $chart ) ) );
		if ( ! $is_known || ! $named || ! isset( $include, $exclude ) ) {
			return null;
		}
		return array_merge( $named, array_keys( $include + $this->still_excluded( $chart, $rows ) ), $this->tree_columns( $chart ) );
	}

	/** The parent column, which a chart may take unasked, and those that hold what it names. */
	private function tree_columns( $chart ) {
		$parents = $this->places( $chart->options['parent-by'] ?? '' ) ?: array_keys( array_intersect( $this->texts[0], array( 'parent', 'parentid' ) ) );
		$names   = $parents ? array_diff( array_column( $this->texts, $parents[0] ), array( '' ) ) : array();
		return array_filter( array_keys( $this->texts[0] ), fn( $column ) => array_intersect( array_column( $this->texts, $column ), $names ) );
	}

	private function columns_for( $charts, $rows ) {
		$all    = array_keys( $this->texts[0] );
		$needed = array();
		foreach ( $charts as $chart ) {
			$needed = array_merge( $needed, $this->columns_of( $chart, $rows ) ?? $all );
			foreach ( $chart->linked as $other ) {
				foreach ( self::names( $other, array_merge( self::LABELS, array( 'color-by' ) ), 'labels' ) as $name ) {
					$needed = array_merge( $needed, $this->places( $name ) ?? array() );
				}
				$needed = $other->in_use || isset( $other->options['label-by'] ) ? $needed : $all;
			}
		}
		return array_intersect( $all, $needed );
	}

	private function are_distinct( $rows, $columns ) {
		$keys = array_map( fn( $row ) => implode( "\n", array_intersect_key( $this->texts[ $row ], array_flip( $columns ?? array() ) ) ), $rows );
		return $columns && count( array_unique( $keys ) ) === count( $keys );
	}

	/** Whether these rows and columns say no more than the chart does. */
	private function is_the_chart( $chart, $rows, $columns ) {
		// Of two columns, one is the label and the other the value, whoever chose.
		$is_pair = 2 === count( $this->texts[0] ) && ! $chart->in_use && ! isset( $chart->options['aggregate'] );
		$own     = $is_pair ? array( 0, 1 ) : $this->columns_of( $chart, $rows );
		return isset( $own ) && ! array_diff( $columns, $own )
			&& null !== $this->rules( $chart, 'include' ) && null !== $this->rules( $chart, 'exclude' )
			&& ! array_diff( $rows, $this->filtered( $chart ) )
			&& $this->are_distinct( $rows, $this->labels( $chart ) ?: ( $is_pair ? array( 0 ) : null ) );
	}

	/** The values of `exclude` that these rows still have. */
	private function still_excluded( $chart, $rows ) {
		$rules = $this->rules( $chart, 'exclude' ) ?? array();
		foreach ( $rules as $column => $values ) {
			$is_left          = fn( $value ) => array_filter( $rows, fn( $row ) => $this->has( $row, $column, array( $value ) ) );
			$rules[ $column ] = array_values( array_filter( $values, $is_left ) );
		}
		return array_filter( $rules );
	}

	/** `exclude` without the names of the rows that are gone. */
	private function exclude_attribute( $chart, $rows ) {
		$named = array();
		foreach ( $this->still_excluded( $chart, $rows ) as $column => $values ) {
			$named[ html_entity_decode( wp_strip_all_tags( $this->cells[0][ $column ] ), ENT_QUOTES | ENT_HTML5 ) ] = $values;
		}
		return $named ? ' data-exclude="' . htmlspecialchars( wp_json_encode( (object) $named ), ENT_QUOTES ) . '"' : '';
	}

	/** The saved table with only these rows and columns. Its footer would sum up the others too. */
	private function write( $saved, $rows, $columns ) {
		$write = fn( $row ) => '<tr>' . implode( '', array_intersect_key( $this->cells[ $row ], array_flip( $columns ) ) ) . '</tr>';
		$head  = false === strpos( $saved, '<thead' ) ? '<tbody>' . $write( 0 ) : '<thead>' . $write( 0 ) . '</thead><tbody>';
		return strstr( $saved, '>', true ) . '>' . $head . implode( '', array_map( $write, $rows ) ) . '</tbody></table>';
	}
}
