import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function memoize(compute){let known=new Map;return key=>{let entry=known.get(key)??{value:compute(key)};return known.set(key,entry),entry.value}}function memoizeSuccess(ask){let known=new Map;return key=>{
let answer=known.get(key)??ask(key).catch(error=>{throw known.delete(key),error});return known.set(key,answer),answer}}export{memoize,memoizeSuccess};
