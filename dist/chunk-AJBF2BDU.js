import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function memoize(compute){let known=new Map;return key=>{let entry=known.get(key)??{value:compute(key)};return known.set(key,entry),entry.value}}export{memoize};
