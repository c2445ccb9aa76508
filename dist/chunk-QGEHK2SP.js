import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as i}from"./chunk-EL2KSAR6.js";var m=/(?<![\w.+!-])(!=|[<>]=?|)\s*v?(?:\d+!)?(\d+)(?:\.(\d+))?(?:\.(\d+))?/g;function p(n,e){let[o,r]=[u(n),u(e)],t=f(o.floor,r.floor)??f(o.ceiling,r.ceiling);if(t)return t;let s=r.ceiling??(r.isOpen?void 0:r.floor);return f(s,o.floor)&&"downgrade"}i(p,"findBreakingStep");function S(n,e){
return a(u(n).floor,u(e).floor)}i(S,"compareSpecs");function R(n){return/^(?:[\^~<>=]+\s*\d|\d+\.[\dx*])[\w\s.,*+|^~<>=!-]*$/.test(n)}i(R,"looksLikeRange");function f(n,e){if(!(!n||!e)&&!(n.major>=1990&&
e.major>=1990)){if(e.major!==n.major)return e.major>n.major?"major":void 0;if(!(e.major>0||n.minor===void 0||e.minor===void 0))return e.minor>n.minor?"minor":void 0}}i(f,"findRise");function u(n){return n.
split(/\|\|?/).map(l).reduce((o,r)=>a(r.floor,o.floor)>0?r:o)}i(u,"readRange");function l(n){let e={isOpen:!1},o=n.replaceAll(/\s+/g," ").replace(" - "," <=").replaceAll("~>","~");for(let[,r="",t,s,c]of o.
matchAll(m)){let d={major:Number(t),minor:s===void 0?void 0:Number(s)};r.startsWith("<")?e.ceiling=r==="<"&&!Number(c)?g(d):d:r!=="!="&&a(d,e.floor)>0&&(e.floor=d,e.isOpen=r.startsWith(">"))}return e}
i(l,"readAlternative");function g({major:n,minor:e}){return e?{major:n,minor:e-1}:{major:n-1,minor:void 0}}i(g,"stepBack");function a(n,e){return(n?.major??-1)-(e?.major??-1)||(n?.minor??0)-(e?.minor??
0)}i(a,"compareSeries");export{p as a,S as b,R as c};
