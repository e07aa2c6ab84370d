import { commonLabels, labelsFrom } from '../../controls/labels.js';

export const gripLabels = {
  ...commonLabels,
  grabbed: 'Picked up {name}. Arrow keys move it, Enter drops it, Escape cancels.',
  grabbedTile:
    'Picked up {name}. Arrow keys move it, Shift and arrow keys resize it, Enter drops it, Escape cancels.',
  grabbedCorner: 'Resizing {name}. Arrow keys resize it, Enter confirms, Escape cancels.',
  tile: '{name}: column {column}, row {row}, {width} wide, {height} high.',
  refused: 'Not allowed. {name} is back in its place.',
  dropped: 'Dropped {name}.',
};

export const label = labelsFrom(gripLabels);
