import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as i}from"./chunk-EL2KSAR6.js";import{readdir as o,readFile as d,realpath as l,stat as f}from"node:fs/promises";import{join as n,posix as p,sep as u}from"node:path";function F(e){let r=i(async t=>{let m=(await o(n(e,t),{withFileTypes:!0}).catch(()=>[])).map(async a=>{let c=p.join(t,a.name);return a.isDirectory()?r(c):[c]});return(await Promise.all(m)).flat()},"li\
st");return{list:r,names:i(t=>o(n(e,t)).catch(()=>[]),"names"),bytes:i(async t=>{let s=await l(n(e,t)).catch(()=>{});if(s?.startsWith(n(await l(e),u)))return(await f(s)).isFile()?d(s):void 0},"bytes")}}
i(F,"folderFiles");export{F as a};
