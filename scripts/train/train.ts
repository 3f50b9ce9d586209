import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fitCrf } from './fit-crf.ts';
import { readLabelledStrings } from './labelled-sets.ts';
import { createRandom } from './random.ts';
import { storeModel } from './store-model.ts';

const SEED = 1;
const WEIGHTS = new URL('../../shared/read/reference/weights.json', import.meta.url);

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/train/train.ts LABELLED_FOLDER');
  process.exit(2);
}

const random = createRandom(SEED);
const labelled = readLabelledStrings(folder).filter(({ isHeldOut }) => !isHeldOut);
console.log(`Training on ${labelled.length} labelled strings.`);
const model = fitCrf(labelled, random, (loss) => console.log(`Loss ${loss.toFixed(3)}`));
const json = `${JSON.stringify(storeModel(model))}\n`;
writeFileSync(WEIGHTS, json);
console.log(`Wrote the weights: ${Math.round(gzipSync(json).length / 1024)} KB gzipped.`);
