import type { Block } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';

const CHART = 'layout-elements/chart';

const chartsIn = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) => (block.name === CHART ? block : chartsIn(block.innerBlocks)));

/** The chart reads the Table block as it is being edited, so it follows every key. */
const addressOf = ({ attributes: { url }, innerBlocks: [table] }: Block) =>
  (url as string | undefined) || (table && `#block-${table.clientId}`);

/** Where a chart's data is, and what it has to do with the other charts of its Layout. */
export function useSource(clientId: string) {
  return useSelect(
    (select) => {
      const store = select('core/block-editor');
      const chart = store.getBlock(clientId);
      const layoutId = store.getBlockParentsByBlockName(clientId, 'layout-elements/layout').at(-1);
      const layout = layoutId ? store.getBlock(layoutId) : null;
      const first = chartsIn(layout?.innerBlocks ?? []).find(addressOf);
      const owner = chart?.attributes.sharesData ? first : chart;
      return {
        /** The block that has the data. */
        ownerId: owner?.clientId,
        address: owner ? addressOf(owner) : undefined,
        table: owner?.innerBlocks[0],
        encoding: owner?.attributes.encoding as string | undefined,
        offersData: !!owner?.attributes.offersData,
        canShare: !!first && first.clientId !== owner?.clientId,
        filterGroup: layout?.attributes.linked ? layoutId : undefined,
        isInTable: store.hasSelectedInnerBlock(clientId, true),
      };
    },
    [clientId],
  );
}
