import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function declare(name,origin,spec,names={}){let written=typeof spec=="string"||typeof spec=="number"?String(spec).trim():"";return{name,key:name,label:name,origin,spec:written,...names}}export{declare};
