import { csvFormat } from 'd3';
import { readDataset } from './vega-datasets.js';

/** The file that the linked charts share: a row for each report, in the years that are whole. */
export const strikesCsv = () =>
  csvFormat(
    readDataset('birdstrikes.csv')
      .map((row) => ({
        Date: row['Flight Date'].toISOString().slice(0, 10),
        Year: row['Flight Date'].getUTCFullYear(),
        State: row['Origin State'],
        Airport: row['Airport Name'],
        Phase: row['Phase of flight'],
        Size: row['Wildlife Size'],
        Strikes: 1,
        Damaging: row['Effect Amount of damage'] === 'None' ? 0 : 1,
        Cost: `$${row['Cost Total $']}`,
      }))
      .filter(({ Year }) => Year < 2002),
  );
