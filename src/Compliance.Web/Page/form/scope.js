import { draft, edit } from "../draft.js";
import { formOf, Refusal } from "../server.js";
import { get, itemsOf, nameOf, textOf } from "../tree.js";

/** @import { Form, Path, Tree } from "../types.js" */

/**
 * What ties a control to one value.
 * @typedef {object} Binding
 * @property {string} name Its path, by which faults find it.
 * @property {string} text
 * @property {string} [inherited] What holds while it is empty.
 * @property {(text: string) => void} set
 */

/** The part of the project that the form shows: one case, or what all cases share. Its paths start there. */
export class Scope {
  /**
   * @param {number} index Of the case; −1 for what is shared.
   * @param {string} reference Of its ruleset.
   * @param {Form | undefined} form Undefined if there is no such ruleset.
   * @param {boolean} inherits
   */
  constructor(index, reference, form, inherits) {
    this.index = index;
    this.reference = reference;
    this.form = form;
    this.inherits = inherits;
    this.root = index < 0 ? [] : ["cases", index];
  }

  static async current() {
    const own = itemsOf(draft.document.cases)[draft.caseIndex];
    const index = own === undefined ? -1 : draft.caseIndex;
    const shared = textOf(draft.document.ruleset);
    const reference = textOf(get(own, ["ruleset"])) || shared;
    const [form, sharedForm] = await Promise.all([reference, shared].map(name => formOf(name).catch(unlessRefused)));
    return new Scope(index, reference, form, index >= 0 && form?.id === sharedForm?.id);
  }

  /** @param {Path} path */
  own(path) {
    return get(draft.document, [...this.root, ...path]);
  }

  /** @param {Path} path A null of the case's own, here or above, hides the shared value. */
  inherited(path) {
    const isHidden = path.some((_, index) => this.own(path.slice(0, index + 1)) === null);
    return this.inherits && !isHidden ? get(draft.document, path) : undefined;
  }

  /** @param {Path} path Of a text or a list, which a case replaces whole. */
  value(path) {
    return this.own(path) ?? this.inherited(path);
  }

  /**
   * @param {Path} path
   * @param {Tree} value
   */
  set(path, value) {
    edit([...this.root, ...path], value);
    if (path[0] !== "inputs") return;
    // A value that was typed over no longer comes from where the book would say it does.
    for (const name of path.slice(1).map((_, index) => nameOf(path.slice(1, index + 2))))
      if (this.value(["provenance", name])) edit([...this.root, "provenance", name], this.inherits && get(draft.document, ["provenance", name]) ? null : undefined);
  }

  /**
   * @param {Path} path
   * @returns {Binding}
   */
  bind(path) {
    const inherited = textOf(this.inherited(path)) || undefined;
    // A null must come back when the field is emptied again, or the shared value would creep in unseen.
    const empty = this.inherits && inherited === undefined && get(draft.document, path) ? null : undefined;
    return { name: nameOf(path), text: textOf(this.own(path)), inherited, set: text => this.set(path, text || empty) };
  }
}

/** @param {unknown} error */
function unlessRefused(error) {
  if (error instanceof Refusal) return undefined;
  throw error;
}
