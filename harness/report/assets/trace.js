// Steps through a run. The page holds its configurations as a list, and one of them is current.
"use strict";

class Trace {
  constructor(figure) {
    this.frames = [...figure.querySelectorAll("li[data-step]")];
    const last = this.frames.length - 1;
    if (last === 0) return;
    const failing = this.frames.findIndex((frame) => frame.classList.contains("failing"));
    this.back = button("← Back", "back", () => this.go(this.at - 1));
    this.next = button("Step →", "next", () => this.go(this.at + 1));
    this.slider = element("input");
    Object.assign(this.slider, { type: "range", max: last, ariaLabel: "Step" });
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    this.status = element("span", "status");
    this.status.setAttribute("role", "status");
    const all = button("Show all", "all", () => {
      all.textContent = figure.classList.toggle("stepping") ? "Show all" : "One at a time";
    });
    const toFailure = failing < 0 ? [] : [button("Go to the failure", "failure", () => this.go(failing))];
    figure.prepend(element("div", "tools", this.back, this.next, this.slider, ...toFailure, all, this.status));
    figure.classList.add("stepping");
    figure.tabIndex = 0;
    figure.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: this.at - 1, ArrowRight: this.at + 1, Home: 0, End: last }[event.key];
      if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.go(target);
    });
    this.at = 0;
    this.go(0);
  }

  go(wanted) {
    const last = this.frames.length - 1;
    this.frames[this.at].classList.remove("current");
    this.at = Math.max(0, Math.min(wanted, last));
    this.frames[this.at].classList.add("current");
    this.slider.value = this.at;
    // A disabled button would drop the focus, and with it the arrow keys.
    this.back.ariaDisabled = String(this.at === 0);
    this.next.ariaDisabled = String(this.at === last);
    this.status.textContent = `Step ${this.frames[this.at].dataset.step} of ${this.frames[last].dataset.step}`;
  }
}
