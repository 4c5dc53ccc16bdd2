/** The chapters in reading order, with their titles. */
export const CHAPTERS = new Map([
  ["guide", "The guide"],
  ["fundamentals", "Fundamentals"],
  ["type-system", "The type system"],
  ["inference", "Inference"],
  ["type-design", "Type design"],
  ["soundness", "Soundness and any"],
  ["generics", "Generics"],
  ["recipes", "Recipes"],
  ["declarations", "Declarations and @types"],
  ["runtime", "Running your code"],
  ["migration", "Migration"],
  ["modern", "Modules, packaging and today's TypeScript"],
  ["backend", "Backend"],
]);
