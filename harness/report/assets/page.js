// Brings a page to life. Without scripts it still shows everything, with derivations and traces as plain lists.
"use strict";

// Strings among the children become text, never markup.
function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function button(text, className, action) {
  const made = element("button", className, text);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

// A proof is measured, so it is drawn only once it is in view.
function drawProofs() {
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      observer.unobserve(target);
      new Proof(target);
    }
  });
  for (const figure of document.querySelectorAll(".proof")) {
    figure.closest("details") ? observer.observe(figure) : new Proof(figure);
  }
}

function filter(query) {
  const words = query.toLowerCase().split(/\s+/);
  for (const item of document.querySelectorAll(".item")) {
    const text = item.textContent.toLowerCase();
    item.hidden = !words.every((word) => text.includes(word));
  }
  for (const group of document.querySelectorAll(".group")) group.hidden = !group.querySelector(".item:not([hidden])");
}

for (const figure of document.querySelectorAll(".trace")) new Trace(figure);
drawProofs();
for (const box of document.querySelectorAll(".filter")) {
  box.addEventListener("input", () => filter(box.value));
  // A link within the page must not lead to something that the filter hides.
  document.addEventListener("click", (event) => event.target.closest("a[href^='#']") && filter((box.value = "")));
}
