import { bodies } from './topics/bodies.ts';
import { conservation } from './topics/conservation.ts';
import { continuum } from './topics/continuum.ts';
import { cylinder } from './topics/cylinder.ts';
import { examples } from './topics/examples.ts';
import { openings } from './topics/openings.ts';
import { order } from './topics/order.ts';
import { plates } from './topics/plates.ts';
import { rarefied } from './topics/rarefied.ts';
import { relaxation } from './topics/relaxation.ts';
import { waves } from './topics/waves.ts';
import type { Topic } from './trial.ts';

/** In the order in which they run: the three long ones come last. */
export const TOPICS: Record<string, Topic> = {
  relaxation,
  conservation,
  plates,
  rarefied,
  waves,
  openings,
  bodies,
  examples,
  order,
  continuum,
  cylinder,
};
