import { isMap, itemsOf, nameOf, textOf, withValue } from "../tree.js";

/** @import { Field, Path, Tree } from "../types.js" */
/** @import { Binding, Scope } from "./scope.js" */

/** The items of a list. A case that changes one takes its own copy of them all, since lists do not merge. */
export class Rows {
  /**
   * @param {Scope} scope
   * @param {Path} path
   * @param {Field} field
   */
  constructor(scope, path, field) {
    this.scope = scope;
    this.path = path;
    this.fields = field.fields ?? [];
  }

  get items() {
    return itemsOf(this.scope.value(this.path));
  }

  set items(items) {
    this.scope.set(this.path, items.length > 0 ? items : this.scope.inherits ? null : undefined);
  }

  /**
   * An item by its keys, also where the file lists only its values: [1 m, 2 m].
   * @param {number} index
   * @returns {Record<string, Tree>}
   */
  at(index) {
    const item = this.items[index];
    return isMap(item) ? item : Object.fromEntries(itemsOf(item).map((value, column) => [this.fields[column]?.key ?? column, value]));
  }

  /**
   * @param {number} index
   * @param {Record<string, string>} values An empty one removes its key.
   */
  change(index, values) {
    const item = Object.entries(values).reduce((row, [key, text]) => withValue(row, [key], text || undefined) ?? {}, this.at(index));
    const staysList = Array.isArray(this.items[index]) && Object.keys(item).join() === this.fields.map(field => field.key).join();
    this.items = withValue(this.items, [index], staysList ? Object.values(item) : item);
  }

  /**
   * @param {number} index
   * @param {number} removed
   * @param {...Tree} added
   */
  splice(index, removed, ...added) {
    this.items = [...this.items.slice(0, index), ...added, ...this.items.slice(index + removed)];
  }

  /**
   * @param {number} index
   * @param {string} key
   * @returns {Binding}
   */
  bind(index, key) {
    return { name: nameOf([...this.path, index, key]), text: textOf(this.at(index)[key]), set: text => this.change(index, { [key]: text }) };
  }
}
