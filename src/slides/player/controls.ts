import type { Point } from '../../geometry/box.js';
import { elementOf, showNotice } from './elements.js';
import { indexInUrl, type Player } from './player.js';

const PEN_COLOR = '#e5262d';
const HELP_MILLISECONDS = 6000;
const HELP_KEYS = ['?', 'h'];

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  change.catch(() => showNotice('The browser does not allow full screen here'));
}

/** By the key's name in lower case. */
function commandsFor(player: Player): Map<string, () => unknown> {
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
  ]);
}

function clearMessages(): void {
  elementOf('help').hidden = true;
  showNotice('');
}

function listenToKeys(player: Player): void {
  const commands = commandsFor(player);
  const help = elementOf('help');
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === 'Shift') return;
    const key = event.key.toLowerCase();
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
  listenToKeys(player);
  listenToPointer(player);
  watchPixelRatio(player);
  addEventListener('resize', () => player.wake());
  addEventListener('hashchange', () => {
    player.goTo(indexInUrl(player.deck.slides.length) ?? player.show.slideIndex);
    player.wake();
  });
  setTimeout(() => (elementOf('help').hidden = true), HELP_MILLISECONDS);
}
