// Solves an LP or MPS file with HiGHS, and writes its own solution file: node highs.cjs MODEL SOLUTION [pretty]
const fs = require("node:fs");
const [modelFile, solutionFile, pretty] = process.argv.slice(2);

require("highs")().then((highs) => {
  const model = highs.createModel({ format: modelFile.endsWith(".mps") ? "mps" : "lp", data: fs.readFileSync(modelFile, "utf8") });
  model.options.set({ mip_rel_gap: 0 });
  model.run();
  fs.writeFileSync(solutionFile, model.exportSolution(pretty === "pretty"));
});
