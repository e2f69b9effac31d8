/** Reads as much of Skia's PDFs as the tests need. Places are in pixels from the top left. */
import { inflateSync } from 'node:zlib';

const numbersIn = (text: string): number[] => text.trim().split(/\s+/).map(Number);
const pixels = (points: number): number => Math.round((points * 96) / 72) + 0;

export function readPdf(bytes: Uint8Array) {
  const file = Buffer.from(bytes).toString('latin1');
  const objects = new Map(
    [...file.matchAll(/^(\d+) 0 obj\n(.*?)\nendobj$/gms)].map(([, id, body]) => [id, body]),
  );
  const bodyOf = (id: string): string => objects.get(id) ?? '';
  const pageIds = [...objects.keys()].filter((id) => /\/Type \/Page\n/.test(bodyOf(id)));
  const height = Number(/\/MediaBox \[0 0 \S+ (\S+)\]/.exec(file)?.[1]);
  const linksOn = (page: string): string[] =>
    [...(/\/Annots \[(.*?)\]/s.exec(page)?.[1] ?? '').matchAll(/(\d+) 0 R/g)].map(([, id]) => {
      const link = bodyOf(id);
      const [left, bottom, right, top] = numbersIn(/\/Rect \[(.*?)\]/.exec(link)?.[1] ?? '');
      const goal = /\/URI \((.*)\)/.exec(link)?.[1] ?? `#${/\/Dest \/([^\s>]+)/.exec(link)?.[1]}`;
      return [goal, ...[left, height - top, right - left, top - bottom].map(pixels)].join(' ');
    });
  const places = [...file.matchAll(/\/(\S+) \[(\d+) 0 R \/XYZ (\S+) (\S+)/g)].map(
    ([, name, id, x, y]) =>
      `${name} ${pageIds.indexOf(id) + 1} ${pixels(Number(x))} ${pixels(height - Number(y))}`,
  );
  const streams = [...file.matchAll(/FlateDecode[^>]*>> stream\n(.*?)\nendstream/gs)].map(
    ([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
  );
  const shown = [...streams, file].flatMap((stream) => stream.match(/<[\dA-F]+> Tj/g) ?? []);
  const [, plain, hex] = /\/Title (?:\((.*)\)|<FEFF(\w*)>)/.exec(file) ?? [];
  return {
    title: hex === undefined ? plain : Buffer.from(hex, 'hex').swap16().toString('utf16le'),
    /** For each page, `GOAL X Y WIDTH HEIGHT` from the bottom up. */
    links: pageIds.map((id) => linksOn(bodyOf(id))),
    /** `NAME PAGE X Y` */
    places: places.sort(),
    letters: shown.reduce((sum, each) => sum + (each.length - '<> Tj'.length) / 4, 0),
  };
}
