import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as t}from"./chunk-EL2KSAR6.js";function l(a){let n=new Map;return e=>{let u=n.get(e)??{value:a(e)};return n.set(e,u),u.value}}t(l,"memoize");export{l as a};
