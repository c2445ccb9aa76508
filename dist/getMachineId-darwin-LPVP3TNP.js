import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-HKJDXP55.js";import{h as u,i as o}from"./chunk-KQU5HZL7.js";import{a as r,d as s,g as d}from"./chunk-EL2KSAR6.js";var h=s(e=>{Object.defineProperty(e,"__esModule",{value:!0});e.getMachineId=void 0;var l=a(),f=(o(),d(u)),g=5e3;async function I(){try{let i=(await(0,l.execFileAsync)("/usr/sbin/ioreg",["-rd1","-c","I\
OPlatformExpertDevice"],{timeout:g})).stdout.split(`
`).find(c=>c.includes("IOPlatformUUID"));if(!i)return;let n=i.split('" = "');if(n.length===2)return n[1].slice(0,-1)}catch(t){f.diag.debug(`error reading machine id: ${t}`)}}r(I,"getMachineId");e.getMachineId=
I});export default h();
