import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{h as i,i as u}from"./chunk-KQU5HZL7.js";import{a as d,d as n,g as t}from"./chunk-EL2KSAR6.js";var c=n(e=>{Object.defineProperty(e,"__esModule",{value:!0});e.getMachineId=void 0;var r=(u(),t(i));async function a(){r.diag.debug("could not read machine-id: unsupported platform")}d(a,"getMachineId");
e.getMachineId=a});export default c();
