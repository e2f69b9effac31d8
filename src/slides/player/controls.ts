import type { Point } from '../../geometry/box.js';
import { elementOf, showNotice } from './elements.js';
import { Overview } from './overview.js';
import { indexInUrl, type Player } from './player.js';

const PEN_COLOR = '#e5262d';
const HELP_MILLISECONDS = 6000;
const TOOLS_MILLISECONDS = 2000;
const HELP_KEYS = ['?', 'h'];

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  change.catch(() => showNotice('The browser does not allow full screen here'));
}

function toggleNotes(player: Player): void {
  const notes = elementOf('notes');
  notes.hidden = notes.hidden === false;
  elementOf('notes-button').ariaPressed = String(!notes.hidden);
  player.wake();
}

/** By the key's name in lower case. */
function commandsFor(player: Player, overview: Overview): Map<string, () => unknown> {
  const { show } = player;
  const next = (): boolean => show.nextEffect();
  const previous = (): boolean => show.previousEffect();
  let hasPen = false;
  const togglePen = (): void => {
    hasPen = !hasPen;
    show.setProperty('userPaintColor', hasPen ? PEN_COLOR : undefined);
  };
  return new Map<string, () => unknown>([
    ...['arrowright', 'arrowdown', 'pagedown', ' ', 'enter'].map((key) => [key, next] as const),
    ...['arrowleft', 'arrowup', 'pageup', 'backspace'].map((key) => [key, previous] as const),
    ['home', () => player.goTo('first')],
    ['end', () => player.goTo('last')],
    ['f', toggleFullScreen],
    ['p', togglePen],
    ['n', () => toggleNotes(player)],
    ['o', () => overview.toggle()],
  ]);
}

function clearMessages(): void {
  elementOf('help').hidden = true;
  showNotice('');
}

/** Whether the key works the link or the button that has the focus. */
function isForFocus(key: string, target: EventTarget | null): boolean {
  if (target instanceof HTMLAnchorElement) return key === 'enter';
  const isTool = target instanceof Node && elementOf('tools').contains(target);
  return isTool && (key === 'enter' || key === ' ');
}

/** The buttons show while the pointer moves, so that an audience does not see them. */
function listenToTools(player: Player, overview: Overview): void {
  const tools = elementOf('tools');
  let timer: number | undefined;
  addEventListener('pointermove', () => {
    tools.classList.add('awake');
    window.clearTimeout(timer);
    timer = window.setTimeout(() => tools.classList.remove('awake'), TOOLS_MILLISECONDS);
  });
  // A click leaves the focus where it was, so that Space still goes on.
  tools.addEventListener('mousedown', (event) => event.preventDefault());
  tools.addEventListener('click', clearMessages);
  elementOf('notes-button').addEventListener('click', () => toggleNotes(player));
  elementOf('overview-button').addEventListener('click', () => overview.toggle());
}

function listenToKeys(player: Player, overview: Overview): void {
  const commands = commandsFor(player, overview);
  const help = elementOf('help');
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === 'Shift') return;
    const key = event.key.toLowerCase();
    if (overview.isOpen ? key !== 'o' : isForFocus(key, event.target)) return;
    const wantsHelp = HELP_KEYS.includes(key) && help.hidden !== false;
    clearMessages();
    help.hidden = !wantsHelp;
    const command = commands.get(key);
    if (command === undefined) return;
    event.preventDefault();
    command();
    player.wake();
  });
}

function listenToPointer(player: Player): void {
  const { show, canvas } = player;
  const pointOf = ({ offsetX, offsetY }: PointerEvent): Point => ({
    x: (offsetX * canvas.width) / canvas.clientWidth,
    y: (offsetY * canvas.height) / canvas.clientHeight,
  });
  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    clearMessages();
    canvas.setPointerCapture(event.pointerId);
    show.pointerDown(pointOf(event));
  });
  canvas.addEventListener('pointermove', (event) => {
    if (!event.isPrimary) return;
    show.pointerMove(pointOf(event));
    player.wake();
  });
  canvas.addEventListener('pointerup', (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    show.pointerUp(pointOf(event));
    player.wake();
  });
}

/** Moving the window to another screen may change the ratio, and not the size. */
function watchPixelRatio(player: Player): void {
  const onChange = (): void => {
    player.wake();
    watchPixelRatio(player);
  };
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener('change', onChange, { once: true });
}

/** Hands the player what the viewer does. */
export function listen(player: Player): void {
  const overview = new Overview(player);
  listenToKeys(player, overview);
  listenToTools(player, overview);
  listenToPointer(player);
  watchPixelRatio(player);
  addEventListener('resize', () => player.wake());
  addEventListener('hashchange', () => {
    player.goTo(indexInUrl(player.deck.slides.length) ?? player.show.slideIndex);
    player.wake();
  });
  setTimeout(() => (elementOf('help').hidden = true), HELP_MILLISECONDS);
}
