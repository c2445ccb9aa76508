import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{require_execAsync}from"./chunk-4M3RCVYP.js";import{esm_exports,init_esm}from"./chunk-XN54W7DK.js";import{__commonJS,__require,__toCommonJS}from"./chunk-7MCK5CV7.js";var require_getMachineId_win=__commonJS({"node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/getMachineId-win.js"(exports){Object.defineProperty(exports,"__esModule",{value:!0});
exports.getMachineId=void 0;var process=__require("process"),execAsync_1=require_execAsync(),api_1=(init_esm(),__toCommonJS(esm_exports));async function getMachineId(){let args="QUERY HKEY_LOCAL_MACHI\
NE\\SOFTWARE\\Microsoft\\Cryptography /v MachineGuid",command="%windir%\\System32\\REG.exe";process.arch==="ia32"&&"PROCESSOR_ARCHITEW6432"in process.env&&(command="%windir%\\sysnative\\cmd.exe /c "+command);
try{let parts=(await(0,execAsync_1.execAsync)(`${command} ${args}`)).stdout.split("REG_SZ");if(parts.length===2)return parts[1].trim()}catch(e){api_1.diag.debug(`error reading machine id: ${e}`)}}exports.
getMachineId=getMachineId}});export default require_getMachineId_win();
