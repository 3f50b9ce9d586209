import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fitCrf } from './fit-crf.ts';
import { readLabelledStrings } from './labelled-sets.ts';
import { makeUpString } from './made-up-strings.ts';
import { createRandom } from './random.ts';
import { storeModel } from './store-model.ts';
import { gatherVocabulary } from './vocabulary.ts';

const SEED = 1;
const MADE_UP_STRINGS = 28_000;
const WEIGHTS = new URL('../../shared/read/reference/weights.json', import.meta.url);

const [folder, worksFile] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/train/train.ts LABELLED_FOLDER [CROSSREF_WORKS.jsonl]');
  process.exit(2);
}

const random = createRandom(SEED);
const labelled = readLabelledStrings(folder).filter(({ isHeldOut }) => !isHeldOut);
const vocabulary = gatherVocabulary(labelled, folder, worksFile);
const madeUp = Array.from({ length: MADE_UP_STRINGS }, () => makeUpString(vocabulary, random));
console.log(`Training on ${labelled.length} labelled and ${madeUp.length} made-up strings.`);
const model = fitCrf([...labelled, ...madeUp], random, (loss) => console.log(`Loss ${loss.toFixed(3)}`));
const json = `${JSON.stringify(storeModel(model))}\n`;
writeFileSync(WEIGHTS, json);
console.log(`Wrote the weights: ${Math.round(gzipSync(json).length / 1024)} KB gzipped.`);
