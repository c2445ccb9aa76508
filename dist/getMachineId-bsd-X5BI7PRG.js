import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-HKJDXP55.js";import{h as u,i as d}from"./chunk-KQU5HZL7.js";import{a as r,b as n,d as c,g as s}from"./chunk-EL2KSAR6.js";var m=c(t=>{Object.defineProperty(t,"__esModule",{value:!0});t.getMachineId=void 0;var o=n("fs"),g=a(),i=(d(),s(u)),h=5e3;async function l(){try{return(await o.promises.readFile("/etc/hostid",{encoding:"\
utf8"})).trim()}catch(e){i.diag.debug(`error reading machine id: ${e}`)}try{return(await(0,g.execFileAsync)("/bin/kenv",["-q","smbios.system.uuid"],{timeout:h})).stdout.trim()}catch(e){i.diag.debug(`e\
rror reading machine id: ${e}`)}}r(l,"getMachineId");t.getMachineId=l});export default m();
