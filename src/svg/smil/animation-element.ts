import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Reporter } from '../../core/diagnostics.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';

export const ANIMATION_ELEMENTS = [
  'animate',
  'set',
  'animateColor',
  'animateTransform',
  'animateMotion',
];

export function isAnimationElement({ localName, namespaceURI }: StyleNode): boolean {
  return ANIMATION_ELEMENTS.includes(localName) && namespaceURI === SVG_NAMESPACE;
}

/** An animation element while it is being read. */
export class AnimationElement<E = unknown> {
  constructor(
    readonly node: StyleNode<E>,
    private readonly report: Reporter,
  ) {}

  get(attribute: string): string | undefined {
    return this.node.getAttribute(attribute) ?? undefined;
  }

  /** Reports why the whole animation has no effect. */
  reject(attribute: string, reason: string): undefined {
    this.#report('invalid-animation', attribute, `<${this.node.localName}> is ignored: ${reason}`);
    return undefined;
  }

  /** Reports a part of an attribute that is dropped, while the animation runs on without it. */
  warn(attribute: string, reason: string): undefined {
    this.#report('invalid-animation-attribute', attribute, `ignored in ${attribute}: ${reason}`);
    return undefined;
  }

  #report(code: string, attribute: string, message: string): void {
    const { node } = this;
    const place = node.tree.locate(node, this.get(attribute) === undefined ? undefined : attribute);
    this.report({ code, message, ...place });
  }
}
