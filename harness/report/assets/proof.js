// Draws a derivation as a proof tree that folds, or as an outline. The page holds its nodes in pre-order, as a flat
// list with depths. A derivation can be as deep as its program is long, so nothing here recurses and no elements nest:
// the nodes in view are measured once and placed by position.
"use strict";

class Proof {
  static GAP = 28; // Between premises, in pixels.
  static MARGIN = 16;
  static FARTHEST_NAME = 300;
  static FIRST_NODES = 60; // The most that are unfolded at first.
  static FEWEST_NODES = 6; // Showing this many is worth some scrolling.
  static DEEPEST_INDENT = 12;

  constructor(figure) {
    this.nodes = Proof.read(figure.querySelector("ol"));
    this.root = this.nodes[0];
    this.shown = [];
    this.canvas = element("div", "canvas");
    this.view = element("div", "view", this.canvas);
    this.view.tabIndex = 0;
    this.status = element("span", "status");
    this.status.setAttribute("role", "status");
    const severalRoots = this.root.size < this.nodes.length;
    this.outline = severalRoots || figure.clientWidth < 600;
    this.search = element("input");
    Object.assign(this.search, { type: "search", placeholder: "Find a rule or text", ariaLabel: "Find in the derivation" });
    this.search.addEventListener("keydown", (event) => event.key === "Enter" && this.find(this.search.value));
    this.layoutButton = button("", "layout", () => this.start(() => (this.outline = !this.outline)));
    this.layoutButton.hidden = severalRoots;
    this.upButton = button("Whole tree", "whole", () => this.start(() => (this.root = this.nodes[0])));
    const tools = element("div", "tools",
      button("Unfold all", "unfold-all", () => this.foldAll(false)),
      button("Fold all", "fold-all", () => this.foldAll(true)),
      this.layoutButton, this.upButton, this.search, this.status);
    figure.replaceChildren(tools, this.view);
    this.dragToPan();
    this.start();
  }

  static read(list) {
    const nodes = [];
    const path = [];
    for (const item of list.children) {
      path.length = Number(item.dataset.depth);
      const node = { index: nodes.length, depth: path.length, parent: path.at(-1), premises: [], size: 1, folded: true,
                     link: item.querySelector("a"), text: item.querySelector("code") };
      node.parent?.premises.push(node);
      path.push(node);
      nodes.push(node);
    }
    for (const node of [...nodes].reverse()) if (node.parent) node.parent.size += node.size;
    return nodes;
  }

  // The nodes under the root in view. Without a chosen subtree that is all of them, as there may be several roots.
  range() {
    return this.root.parent ? this.nodes.slice(this.root.index, this.root.index + this.root.size) : this.nodes;
  }

  // Makes a change, then unfolds level by level for as long as the tree stays small enough to take in.
  start(change) {
    change?.();
    for (const node of this.range()) node.folded = true;
    let count = 1;
    const queue = [this.root];
    for (const node of queue) {
      if (node !== this.root && count + node.premises.length > Proof.FIRST_NODES) continue;
      node.folded = false;
      const room = this.view.clientWidth * (count < Proof.FEWEST_NODES ? 1.5 : 1);
      if (!this.outline && node !== this.root && this.place().width > room) {
        node.folded = true;
        continue;
      }
      count += node.premises.length;
      for (const premise of node.premises) if (premise.premises.length > 0) queue.push(premise);
    }
    this.draw();
    this.reveal(this.root);
  }

  foldAll(folded) {
    for (const node of this.range()) node.folded = folded;
    this.draw();
    this.reveal(this.root);
  }

  // The node stays where it is on the screen, as far as scrolling allows.
  toggle(node) {
    const before = node.text.getBoundingClientRect();
    node.folded = !node.folded;
    this.draw();
    const after = node.text.getBoundingClientRect();
    this.view.scrollBy(after.left - before.left, after.top - before.top);
    window.scrollBy(0, node.text.getBoundingClientRect().top - before.top);
  }

  // Goes to the next node that has the text, unfolding the way to it.
  find(query) {
    const wanted = query.trim().toLowerCase();
    const matches = this.range().filter(
      (node) => wanted && `${node.link.textContent} ${node.text.textContent}`.toLowerCase().includes(wanted));
    const next = matches.find((node) => node.index > (this.found?.index ?? -1)) ?? matches[0];
    this.found?.box.classList.remove("found");
    this.found = next;
    for (let above = next?.parent; above; above = above.parent) above.folded = false;
    this.draw();
    if (wanted) this.status.textContent = next ? `Match ${matches.indexOf(next) + 1} of ${matches.length}` : "No match";
    next?.box.classList.add("found");
    if (next) this.reveal(next);
  }

  reveal(node) {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = node.box;
    this.view.scrollTo(this.outline ? 0 : offsetLeft + offsetWidth / 2 - this.view.clientWidth / 2,
                       offsetTop + offsetHeight / 2 - this.view.clientHeight / 2);
  }

  build(node) {
    node.bar = element("span", "bar");
    node.label = element("span", "name", node.link);
    if (node.premises.length > 0) {
      node.fold = button("", "fold", () => this.toggle(node));
      node.label.prepend(node.fold);
      if (node.parent) {
        const alone = button("⊙", "alone", () => this.start(() => (this.root = node)));
        alone.title = alone.ariaLabel = "Show this subtree alone";
        node.label.append(alone);
      }
    }
    node.box = element("div", "node", node.bar, node.label, node.text);
  }

  // Puts the nodes that no fold hides on the canvas, in order. Those that are there already stay, and keep the focus.
  show() {
    const range = this.range();
    const shown = [];
    for (let i = 0; i < range.length; i += range[i].folded ? range[i].size : 1) shown.push(range[i]);
    const kept = new Set(shown);
    for (const node of this.shown) if (!kept.has(node)) node.box.remove();
    let previous = null;
    for (const node of shown) {
      if (!node.box) this.build(node);
      if (!node.box.isConnected) previous ? previous.after(node.box) : this.canvas.prepend(node.box);
      previous = node.box;
      if (!node.fold || node.fold.ariaExpanded === String(!node.folded)) continue;
      node.fold.ariaExpanded = String(!node.folded);
      node.fold.textContent = node.folded ? `+${node.size - 1}` : "−";
      node.fold.title = node.folded ? "Unfold the premises" : "Fold the premises";
      node.box.classList.toggle("folded", node.folded);
      node.labelWidth = undefined;
    }
    this.shown = shown;
    this.canvas.className = this.outline ? "canvas outline" : "canvas tree";
  }

  // Sizes each subtree, from the leaves down. A bar spans the conclusions of its premises, and not their whole subtrees.
  // Offsets are from the left of a node's own subtree.
  place() {
    this.show();
    for (const node of this.shown) {
      node.textWidth ??= node.text.offsetWidth + 1;
      node.textHeight ??= node.text.offsetHeight + 8;
      node.labelWidth ??= node.label.offsetWidth;
    }
    for (const node of [...this.shown].reverse()) {
      const above = node.folded ? [] : node.premises;
      let end = 0;
      let height = 0;
      for (const premise of above) {
        premise.offset = end;
        end += premise.width + Proof.GAP;
        height = Math.max(height, premise.height);
      }
      const [first, last] = [above[0], above.at(-1)];
      const from = first ? first.textLeft : 0;
      const to = last ? last.offset + last.textRight : node.textWidth;
      const textLeft = (from + to - node.textWidth) / 2;
      const shift = Math.max(0, -textLeft);
      for (const premise of above) premise.offset += shift;
      node.textLeft = textLeft + shift;
      node.barLeft = Math.min(from, textLeft) + shift;
      node.barWidth = Math.max(to - from, node.textWidth);
      // The end of a long bar may be out of sight, so its name goes beside the conclusion.
      node.nameBeside = (node.barWidth - node.textWidth) / 2 > Math.max(node.labelWidth, Proof.FARTHEST_NAME);
      node.textRight = node.textLeft + node.textWidth + (node.nameBeside ? node.labelWidth : 0);
      node.width = Math.max(shift + end - Proof.GAP, node.barLeft + node.barWidth + node.labelWidth);
      node.height = node.textHeight + Math.max(height, 12);
    }
    return { width: this.root.width + 2 * Proof.MARGIN, height: this.root.height + 2 * Proof.MARGIN };
  }

  drawTree() {
    const { width, height } = this.place();
    this.canvas.style.cssText = `width: ${width}px; height: ${height}px`;
    for (const node of this.shown) {
      const isRoot = node === this.root;
      node.left = isRoot ? Proof.MARGIN : node.parent.left + node.offset;
      node.top = (isRoot ? height - Proof.MARGIN : node.parent.top) - node.textHeight;
      node.box.style.cssText = `left: ${node.left + node.barLeft}px; top: ${node.top}px; width: ${node.barWidth}px`;
      node.label.style.cssText = node.nameBeside ? `left: ${(node.barWidth + node.textWidth) / 2}px; top: 5px` : "";
    }
  }

  drawOutline() {
    this.show();
    this.canvas.style.cssText = "";
    for (const node of this.shown) {
      const depth = node.depth - this.root.depth;
      node.box.style.cssText = `--indent: ${Math.min(depth, Proof.DEEPEST_INDENT)}`;
      node.box.dataset.deep = depth > Proof.DEEPEST_INDENT ? `depth ${depth}` : "";
    }
  }

  draw() {
    this.outline ? this.drawOutline() : this.drawTree();
    this.layoutButton.textContent = this.outline ? "As a tree" : "As an outline";
    this.upButton.hidden = !this.root.parent;
    this.status.textContent = `${this.shown.length.toLocaleString("en")} of ${this.nodes.length.toLocaleString("en")} nodes`;
  }

  dragToPan() {
    this.view.addEventListener("pointerdown", (event) => (this.panning = event.target === this.canvas));
    this.view.addEventListener("pointermove", (event) => {
      if (this.panning && event.buttons === 1) this.view.scrollBy(-event.movementX, -event.movementY);
    });
  }
}
