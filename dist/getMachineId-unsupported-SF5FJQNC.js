import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{esm_exports,init_esm}from"./chunk-XN54W7DK.js";import{__commonJS,__toCommonJS}from"./chunk-7MCK5CV7.js";var require_getMachineId_unsupported=__commonJS({"node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/getMachineId-unsupported.js"(exports){Object.defineProperty(exports,
"__esModule",{value:!0});exports.getMachineId=void 0;var api_1=(init_esm(),__toCommonJS(esm_exports));async function getMachineId(){api_1.diag.debug("could not read machine-id: unsupported platform")}
exports.getMachineId=getMachineId}});export default require_getMachineId_unsupported();
