import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as n}from"./chunk-DBUKZFW3.js";import{a as t}from"./chunk-EL2KSAR6.js";var c={info:t(r=>process.stderr.write(`${n(r)}
`),"info"),warn:t(r=>process.stderr.write(`warning: ${n(r)}
`),"warn")};function p(r){let{NO_COLOR:e,FORCE_COLOR:o}=process.env,s=o!==void 0&&o!=="0";return{columns:r.columns||100,colour:!e&&(s||r.isTTY&&r.hasColors())}}t(p,"screenOf");function u(r){let e=t(o=>`\
\\u${o.charCodeAt(0).toString(16).padStart(4,"0")}`,"escapeCharacter");process.stdout.write(`${JSON.stringify(r,null,2).replaceAll(/[\u007f-\u009f\p{Bidi_Control}]/gu,e)}
`)}t(u,"printJson");function d(r){process.stdout.write(`${n(r)}
`)}t(d,"printText");export{c as a,p as b,u as c,d};
