import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as o}from"./chunk-QSQDXFUG.js";import{b as i}from"./chunk-EFA2AB6B.js";import{a as e}from"./chunk-EL2KSAR6.js";async function p(r){let t=await new o(process.cwd(),r).optional(["rev-parse","--show-toplevel"]);if(!t)throw new i(`${process.cwd()} is not in a git repository. Run the command in one.`);let n=await new o(
t,r).text(["ls-files","-z","--cached","--others","--exclude-standard"]);return{root:t,paths:n.split("\0").filter(Boolean)}}e(p,"listWorkingTree");export{p as a};
