import type { Diagnostic } from '../../core/diagnostics.js';
import type { Box } from '../../geometry/box.js';
import type { SvgElement } from '../../svg/document.js';
import type { Inspection, ResultKind } from '../inspection.js';
import { mergeProblems } from '../problems.js';
import { TimeControl } from './clock.js';
import { counted, describeFailure, partOf, setText } from './dom.js';
import { download } from './files.js';
import { PictureView, type PictureEvents } from './picture.js';
import { showProblems } from './problems-view.js';
import { SourceView } from './source-view.js';
import { StylesView } from './styles-view.js';
import { TreeView } from './tree-view.js';

const RESULTS = ['flattened', 'portable'] as const;
const SUFFIXES = { flattened: 'flat', portable: 'portable' };

/** Lets the browser paint and take input between two long steps. */
const breathe = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** While the user types or drags, work waits for this share of the time that it took before. */
const PATIENCE = 0.25;

/** Joins the controls and the views of the page to an inspection. */
export class InspectorApp {
  readonly #main = partOf('#main', HTMLElement);
  readonly #dark = partOf('#dark', HTMLInputElement);
  readonly #css = partOf('#css', HTMLTextAreaElement);
  readonly #time = new TimeControl(() => this.#requestUpdate());
  readonly #source = new SourceView();
  readonly #styles = new StylesView(this.#source, (element) => this.#select(element));
  readonly #tree: TreeView;
  readonly #pictures: Readonly<Record<'original' | ResultKind, PictureView>>;
  #inspection: Inspection;
  #needsRestyle = true;
  #isStale = false;
  #isUpdating = false;
  #lastMilliseconds = 0;

  constructor(inspection: Inspection) {
    this.#inspection = inspection;
    this.#tree = new TreeView(inspection.doc, (element) => this.#select(element));
    const events: PictureEvents = {
      // The three pictures show the same scene, and only the original has the file's own elements.
      onPoint: (point) => {
        const { elements, root } = this.#inspection.doc;
        this.#select(elements[this.#pictures.original.frame.indexAt(point)] ?? root);
      },
      onChange: () => this.#highlight(),
      onScroll: (offset) => this.#eachPicture((picture) => picture.scrollTo(offset)),
    };
    this.#pictures = {
      original: new PictureView('original', events),
      flattened: new PictureView('flattened', events),
      portable: new PictureView('portable', events),
    };
    this.#dark.checked = inspection.doc.options.colorScheme === 'dark';
    for (const control of [this.#dark, this.#css]) {
      control.addEventListener('input', () => this.#requestUpdate(true));
    }
    const zoom = partOf('#zoom', HTMLSelectElement);
    zoom.addEventListener('change', () => {
      const box = this.#selectedBox();
      this.#eachPicture((picture) => picture.setZoom(Number(zoom.value), box));
    });
    partOf('#filter', HTMLElement).addEventListener('input', () => this.#showStyles());
    for (const kind of RESULTS) {
      partOf(`#${kind}-download`, HTMLElement).addEventListener('click', () => this.#save(kind));
    }
  }

  open(inspection: Inspection): void {
    const { doc, name } = (this.#inspection = inspection);
    document.title = `${name} · saccade`;
    setText('#name', name);
    const hasScripts = doc.elements.some(({ localName }) => localName === 'script');
    setText('#original-note', hasScripts ? 'without its scripts' : 'in this browser');
    this.#time.setRange(doc.duration, doc.time);
    this.#tree.open(doc);
    this.#source.update(inspection.sources, []);
    showProblems([], this.#source);
    this.#select(doc.root);
    this.#lastMilliseconds = 0;
    this.#requestUpdate(true);
  }

  #select(element: SvgElement): void {
    this.#tree.show(element);
    this.#source.reveal(this.#inspection.doc.xml.locate(element));
    this.#showStyles();
    this.#highlight();
  }

  #showStyles(): void {
    this.#styles.show(this.#inspection.doc, this.#tree.selected);
  }

  #eachPicture(act: (picture: PictureView) => void): void {
    Object.values(this.#pictures).forEach(act);
  }

  #selectedBox(): Box | undefined {
    const index = this.#inspection.doc.elements.indexOf(this.#tree.selected);
    return index > 0 ? this.#pictures.original.frame.boxOf(index) : undefined;
  }

  #highlight(): void {
    const box = this.#selectedBox();
    this.#eachPicture((picture) => picture.highlight(box));
  }

  #save(kind: ResultKind): void {
    const stem = this.#inspection.name.replace(/\.svgz?$/i, '');
    try {
      this.#applyControls();
      download(`${stem}.${SUFFIXES[kind]}.svg`, this.#inspection.result(kind).svg);
    } catch (error) {
      setText('#notice', `There is no ${kind} result: ${describeFailure(error)}`);
    }
  }

  /** Changes that come while the page is at work are taken together afterwards. */
  #requestUpdate(restyles = false): void {
    document.documentElement.classList.toggle('dark', this.#dark.checked);
    this.#needsRestyle ||= restyles;
    this.#isStale = true;
    if (!this.#isUpdating) void this.#updateUntilFresh();
  }

  async #updateUntilFresh(): Promise<void> {
    this.#isUpdating = true;
    this.#main.ariaBusy = 'true';
    while (this.#isStale) {
      await breathe(this.#lastMilliseconds * PATIENCE);
      this.#isStale = false;
      const start = performance.now();
      await this.#update().catch((error: unknown) => {
        setText('#notice', `The styles cannot be computed: ${describeFailure(error)}`);
      });
      this.#lastMilliseconds = performance.now() - start;
    }
    this.#isUpdating = false;
    this.#main.ariaBusy = 'false';
  }

  #applyControls(): void {
    const inspection = this.#inspection;
    const { original } = this.#pictures;
    if (this.#needsRestyle) {
      this.#needsRestyle = false;
      setText('#notice', '');
      inspection.restyle(this.#dark.checked, this.#css.value);
      this.#time.setRange(inspection.doc.duration);
      original.show(inspection.size, () => inspection.previewOfOriginal());
    }
    inspection.doc.setTime(this.#time.seconds);
    original.frame.seek(this.#time.seconds);
  }

  async #update(): Promise<void> {
    this.#applyControls();
    const inspection = this.#inspection;
    const { doc, size } = inspection;
    const sides = [size.width, size.height].map((side) => Number(side.toFixed(1))).join(' × ');
    setText('#facts', `${sides} · ${counted(doc.elements.length, 'element')}`);
    this.#highlight();
    const steps: Record<string, readonly Diagnostic[]> = { reading: inspection.diagnostics };
    for (const kind of RESULTS) {
      await breathe();
      // Other CSS or another file has come meanwhile, so these results would be wasted.
      if (this.#needsRestyle) return;
      setText(`#${kind}-note`, '');
      this.#pictures[kind].show(size, () => {
        const result = inspection.result(kind);
        steps[kind] = result.diagnostics;
        setText(`#${kind}-note`, `${(new Blob([result.svg]).size / 1000).toFixed(1)} kB`);
        return inspection.previewOf(result);
      });
    }
    const problems = mergeProblems(steps);
    this.#source.update(inspection.sources, problems);
    showProblems(problems, this.#source);
    this.#showStyles();
  }
}
