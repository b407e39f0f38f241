/** What stands under the table: how to read it, who is missing, and where its figures come from. */
import { DEFAULT_PPD, viewingDistance } from '../../measure/flip-kernels';
import { spread, type Board } from '../../scoring/scoreboard/board';
import { NEARLY_ALL } from '../../scoring/scoreboard/ranking';
import { trialOf } from '../../scoring/scoreboard/trials';
import { tag, type Markup } from '../../ui/markup';
import type { Choice, Line } from './measures';

function note(topic: string, text: string): Markup {
  return tag('p', { class: 'note' }, tag('b', {}, `${topic}: `), text);
}

function howToRead(lines: readonly Line[], { quality }: Choice): Markup[] {
  if (quality === 'sharpness') {
    const text =
      'The contrast kept of stripes 4 pixels apart, whichever scene is chosen. The truth keeps 90%. More than that is aliasing, so there are no places.';
    return [note('Sharpness', text)];
  }
  const moments = Math.min(...lines.map(({ row }) => row.moments.length));
  const enough = Math.ceil(NEARLY_ALL * moments);
  const places = `A technique stands above another only if it is better at ${enough} or more of the ${moments}; “=” marks a shared place.`;
  const surveyed = Math.min(...lines.map(({ row }) => row.survey?.moments ?? 0));
  // A survey takes FLIP at only some of its moments.
  const some = quality === 'flip' ? 'some of ' : '';
  const range = surveyed
    ? `, and the range over those and ${some}${surveyed.toLocaleString('en')} more`
    : ', and their range';
  const read = moments > 1 ? `The mean of ${moments} moments${range}. ${places}` : '';
  const distance = `As seen at ${viewingDistance(DEFAULT_PPD)}.`;
  return [
    note('Lower is better', read || 'One moment so far.'),
    ...(quality === 'flip' ? [note('FLIP', distance)] : []),
  ];
}

/** Techniques with no line, gathered by their reason. */
function absentees(
  board: Board,
  lines: readonly Line[],
  reasonFor: (entrant: Board[number]) => string | undefined,
): Markup[] {
  const byReason = new Map<string, string[]>();
  for (const entrant of board) {
    if (lines.some((line) => line.entrant.id === entrant.id)) continue;
    const reason = reasonFor(entrant) ?? 'Not measured yet.';
    byReason.set(reason, [...(byReason.get(reason) ?? []), entrant.label]);
  }
  return [...byReason].map(([reason, labels]) => note(labels.join(', '), reason));
}

/** The recorded rows carry their renderer's bias. */
function coverageBias(lines: readonly Line[], { quality }: Choice): Markup[] {
  const [msaa, none] = ['msaa', 'none'].map((id) => lines.find(({ entrant }) => entrant.id === id));
  const flipOf = (line?: Line): number => (line ? spread(line.row, 'flip').mean : NaN);
  const text =
    'llvmpipe’s alpha to coverage rounds up, so these shapes grow by an eighth of a pixel, and FLIP sees that. Your GPU may not.';
  const shows = quality === 'flip' && !msaa?.row.ownRenderer && flipOf(msaa) > flipOf(none);
  return shows ? [note('MSAA', text)] : [];
}

export function notes(
  board: Board,
  lines: readonly Line[],
  choice: Choice,
  ofDevice?: ReadonlyMap<string, string>,
): Markup[] {
  const flagged =
    'Sending the frame’s commands took as long as drawing it, so the GPU may be quicker than this.';
  return [
    ...(lines.length ? howToRead(lines, choice) : []),
    ...coverageBias(lines, choice),
    ...(lines.some(({ timing }) => timing?.limitedBySubmitting) ? [note('* Time', flagged)] : []),
    ...absentees(board, lines, ({ id, refusals }) => refusals[choice.scene] ?? ofDevice?.get(id)),
  ];
}

export function provenance(lines: readonly Line[], choice: Choice): string {
  const ownRenderer = lines.at(0)?.row.ownRenderer;
  const { width, height } = trialOf(choice).size;
  const renderers = [...new Set(lines.map(({ entrant }) => entrant.renderer))].join(' and ');
  const scored = ownRenderer ? `Scored on this device: ${ownRenderer}` : `Recorded on ${renderers}`;
  const timing = lines.find((line) => line.timing)?.timing;
  const software = /SwiftShader|llvmpipe|Basic Render/i.test(timing?.renderer ?? '')
    ? ' That is a software renderer, so its times say little about a GPU’s.'
    : '';
  const timed = timing
    ? `Times are of a whole frame on this device, by ${timing.clock}: ${timing.renderer}.${software}`
    : 'The costs are counts, which hold on any GPU. Times appear when you measure them.';
  return `${width} × ${height} pixels. ${lines.length ? `${scored}. ` : ''}${timed}`;
}
