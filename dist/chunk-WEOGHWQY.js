import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,c as g}from"./chunk-I3EM4SH2.js";import{b as s}from"./chunk-WXMPXQ7G.js";import{a as o}from"./chunk-EL2KSAR6.js";var p="lastEditedAt editor { __typename login }";function f({user:t,body:r},e,n){let i=t?.login===e?s(r):void 0;return i?.name===n?i:void 0}o(f,"readOwnMarker");function c({lastEditedAt:t,editor:r},e){
if(!r)return t!==null;let{__typename:n,login:i}=r;return(n==="Bot"?u(i):i)!==e}o(c,"isEditedByOther");async function m({octokit:t}){let r=await g(t.rest.users.getAuthenticated(),403,404);if(r)return r.
data.login;let e=await t.graphql("{ viewer { login } }").then(({viewer:n})=>n.login,n=>{if(n instanceof a&&n.isTransient)throw n;return"github-actions"});return u(e)}o(m,"findOwnLogin");function u(t){
return t.endsWith("[bot]")?t:`${t}[bot]`}o(u,"asBot");export{p as a,f as b,c,m as d};
