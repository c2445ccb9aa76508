import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as o,d as a,h as f,i as r}from"./chunk-WTRCKKIT.js";import{a as i}from"./chunk-EL2KSAR6.js";var l=r.keyof().options.map(d),S=l.filter(({fileOnly:e})=>!e);function p(e){return l.find(({key:t})=>o(t)===o(e))}i(p,"findSetting");function d(e){let t=r.shape[e],s=f.get(t);if(!s)throw new Error(`${e}\
 must be declared with setting().`);let n=t.parse(void 0);return{key:e,name:a(e),fileOnly:!1,secret:!1,additive:!1,isSwitch:typeof n=="boolean",defaultText:n===void 0||typeof n=="object"?void 0:`\`${n}\
\``,...s}}i(d,"describeSetting");export{l as a,S as b,p as c};
