import type { Drawing } from '../../measure/shape';
import { drawerOf } from '../flat/drawer';
import { backgroundOf, INK, inkOf } from '../palette';
import type { Moment, SceneDrawer } from '../scene';
import type { settings } from '.';
import { orrery } from './orrery';
import type { Arrangement } from './parts';
import { hairlines, mosaic } from './studies';

type ShapesMoment = Moment<typeof settings>;

function arrange(moment: ShapesMoment): Arrangement & Drawing {
  const { arrangement } = moment.settings;
  const { layers, focus } = { orrery, mosaic, hairlines }[arrangement](moment.time, moment);
  const background = backgroundOf(moment);
  const inked = layers.map(({ shape, colour, abuts }) => {
    // Night ink cuts holes, so it follows the background in every palette.
    return { shape, abuts, colour: colour === INK.night ? background : inkOf(moment, colour) };
  });
  return { background, layers: inked, focus };
}

/** Every pane, and the red box in each, asks for the same moment in turn. */
let last: { moment: ShapesMoment; arranged: Arrangement & Drawing } | undefined;

function looksTheSame(a: ShapesMoment, b: ShapesMoment): boolean {
  const sameScene = a.settings.arrangement === b.settings.arrangement && a.palette === b.palette;
  return sameScene && a.time === b.time && a.width === b.width && a.height === b.height;
}

function arranged(moment: ShapesMoment): Arrangement & Drawing {
  if (!last || !looksTheSame(last.moment, moment)) last = { moment, arranged: arrange(moment) };
  return last.arranged;
}

const drawer: SceneDrawer<typeof settings> = {
  ...drawerOf<typeof settings>(arranged),
  focus: (moment) => arranged(moment).focus,
};

export default drawer;
