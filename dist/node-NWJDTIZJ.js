import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as ht,b as oe,c as A,d as dt,e as E,f as ut,g as u,h as jt,i as zt,k as Ht}from"./chunk-3NXODL3Y.js";import"./chunk-G2ZWAYCD.js";import{A as Wt,B as p,C as De,D as Bt,E as Ut,a as _,
b as c,c as Ft,d as k,e as ct,g as Ae,h as xe,j as Pt,k as Ct,l as lt,m as Le,t as Fe,u as C,v as Pe,w as Dt,x as $,y as ft,z as Ce}from"./chunk-N7X3T6IT.js";import"./chunk-KQU5HZL7.js";import{
a as f}from"./chunk-EL2KSAR6.js";function q(o){let{name:s,inputSchema:e,description:t,run:n,...i}=o;if(e.type!=="object")throw new Error(`JSON schema for tool "${s}" must be an object, but got ${e.type}`);return{...i,type:"custom",name:s,
input_schema:e,description:t,run:n,parse:f(r=>r,"parse")}}f(q,"betaTool");var X=448,ae=384;function W(o,s){let e=u.resolve(o),t=u.resolve(s);return t===e||t.startsWith(e.endsWith(u.sep)?e:e+u.sep)}f(W,"isWithin");function Pn(o,s){let e=u.relative(o,s);return e===""||!e.startsWith(
".."+u.sep)&&e!==".."&&!u.isAbsolute(e)}f(Pn,"isWithinAnyCase");function Yt(o,s){let e=f(i=>u.resolve(i).split(u.sep).map(x).filter(r=>r!==""&&r!=="."),"names"),[t,n]=[e(o),e(s)];return W(o,s)||[...t,
...n].includes("..")||t.every((i,r)=>i===n[r])}f(Yt,"isWithinFolded");var Cn=/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;function x(o){return o.replace(Cn,"").toLowerCase().toUpperCase().normalize(
"NFC")}f(x,"fold");async function _e(o,s,e=o){if(Pn(o,s))return!0;try{for(let t=s;;t=u.dirname(t)){if(await Be(t,o))return!0;if(t===u.dirname(t))return!1}}catch(t){throw new p(K(t,`cannot check ${e}`))}}
f(_e,"isInside");async function Be(o,s){let[e,t]=[await We(o),await We(s)];if(e==="unknown"||t==="unknown"||e==="missing"&&t==="missing")return x(o)===x(s);if(e===t)return!0;if(e==="missing"||t==="mis\
sing"||x(o)!==x(s))return!1;for(;o!==u.dirname(o);o=u.dirname(o),s=u.dirname(s)){let[n,i]=[u.basename(o),u.basename(s)];if(n===i)continue;let r=await E.promises.readdir(u.dirname(o));if(r.includes(n)&&
r.includes(i))return!1}return!0}f(Be,"isSameFile");async function We(o){try{let{dev:s,ino:e}=await E.promises.lstat(o,{bigint:!0});return e===0n||BigInt.asIntN(64,e)===-1n?"unknown":`${s}:${e}`}catch(s){
if(["ENOENT","ENOTDIR"].includes(U(s)??""))return"missing";throw s}}f(We,"fileID");async function ge(o,s,e=W){for(let t of o)if(await e(await D(u.resolve(t)),s,t))return t}f(ge,"containingRoot");var Dn=40;
function U(o){let s=o?.code;return typeof s=="string"?s:void 0}f(U,"errnoCode");async function D(o){let s=[],e=o,t=0;for(;;){let n;try{n=await E.promises.realpath(e)}catch(i){let r;try{r=(await E.promises.
lstat(e)).isSymbolicLink()}catch(l){let h=U(l);if(h!=="ENOENT"&&h!=="ENOTDIR")throw l;let d=u.dirname(e);if(d===e)throw l;s.push(u.basename(e)),e=d;continue}if(!r)throw i;if(++t>Dn)throw Object.assign(
new Error("too many levels of symbolic links"),{code:"ELOOP"});let a=await E.promises.realpath(u.dirname(e));e=u.resolve(a,await E.promises.readlink(e),...s.splice(0).reverse());continue}return s.length?
u.join(n,...s.reverse()):n}}f(D,"canonicalize");async function Gt(o,s,e){let t=e?.allowedRoots??[],n=await D(u.resolve(o)),i;try{i=await D(u.resolve(n,s))}catch(a){throw new p(K(a,`path ${JSON.stringify(
s)}`))}if(W(n,i)||await ge(t,i)!==void 0)return i;let r=t.length?"the session's working directory and its other permitted directories":"the session's working directory";throw new p(`path ${JSON.stringify(
s)} is outside ${r}`)}f(Gt,"confineToRoot");async function mt(o,s){let e=u.dirname(o),t=u.join(e,`.tmp-${process.pid}-${A.randomUUID()}`),n=await E.promises.stat(o).then(r=>r.mode&511,()=>{}),i;try{i=
await E.promises.open(t,"wx",ae),n!==void 0&&await i.chmod(n),await i.writeFile(s,"utf-8"),await i.sync(),await i.close(),i=void 0,await E.promises.rename(t,o)}catch(r){throw i&&await i.close().catch(
()=>{}),await E.promises.unlink(t).catch(()=>{}),r}}f(mt,"atomicWriteFile");function K(o,s){let e=U(o);switch(e){case"ENOENT":return`${s}: no such file or directory`;case"EACCES":case"EPERM":return`${s}\
: permission denied`;case"ENOTDIR":return`${s}: not a directory`;case"EISDIR":return`${s}: is a directory`;case"ELOOP":return`${s}: too many levels of symbolic links`;case"ENAMETOOLONG":return`${s}: f\
ile name too long`;case"ENOSPC":return`${s}: no space left on device`;case"EMFILE":case"ENFILE":return`${s}: too many open files`;default:return`${s}: ${e!==void 0?`i/o error (${e})`:"i/o error"}`}}f(
K,"fsErrorMessage");async function Se(o,s=[],e=lt("PATH")??""){for(let t of Xt(e)){let n=u.join(t,o);try{if(await E.promises.access(n,E.constants.X_OK),!(await E.promises.stat(n)).isFile())continue;if(s.
length===0)return n;let i=await E.promises.realpath(n);if(await ge(s,i,Yt)===void 0)return i}catch{}}return null}f(Se,"findExecutable");async function qt(o,s){let e=f(i=>E.promises.realpath(i).catch(()=>{}),
"resolve"),t=f(async(i,r=Yt)=>await ge(o,i,r)!==void 0,"isInside"),n=null;e:for(let i of Xt(lt("PATH")??"")){let r=await e(i);if(!await t(r??await D(i).catch(()=>i),W)&&(n??(n=[]),!(r===void 0||r.includes(
u.delimiter)||await t(r)))){for(let a of s){let l=await e(u.join(r,a));if(l!==void 0&&await t(l))continue e}n.push(r)}}return n&&n.join(u.delimiter)}f(qt,"searchPathOutside");function Xt(o){return o.split(
u.delimiter).filter(s=>u.isAbsolute(s)&&u.resolve(s)===u.join(s,"."))}f(Xt,"absolutePathEntries");function be(){let o={};for(let[s,e]of Object.entries(process.env))s.toUpperCase().startsWith("ANTHROPI\
C_")||(o[s]=e);return o}f(be,"scrubbedShellEnv");var M=E.promises;async function Wn(o,s){let{client:e,sessionId:t}=o;if(!e)return async()=>{};let n=Le(e),i=o.session;if(!i){if(t===void 0)return async()=>{};n.warn("AgentToolContext.sessionId is depre\
cated and costs an extra session fetch; fetch the session once and set `session` instead",{component:"agent-tool-context"}),i=await e.beta.sessions.retrieve(t)}let r=u.resolve(o.workdir,"skills"),a=[];
for(let l of Bn(i.agent))try{let h={skill_id:l.skill_id},d=await e.beta.skills.versions.retrieve(l.version,h,{signal:s}),m=u.basename(d.name.trim());(m===""||m==="."||m==="..")&&(m=l.skill_id);let w=u.
resolve(r,m);if(w!==r&&!w.startsWith(r+u.sep)){n.warn("skill name escapes the skills dir; skipping",{component:"agent-tool-context",name:d.name});continue}if(await Un(w,a)){n.warn(`an earlier skill ha\
s the name ${JSON.stringify(d.name)}; skipping`,{component:"agent-tool-context",skill_id:l.skill_id});continue}let v=await e.beta.skills.versions.download(d.id,h,{signal:s});await jn(v,w,[o.workdir,...o.
allowedRoots??[]]),a.push(w),n.info("downloaded skill",{component:"agent-tool-context",skill_id:l.skill_id,version:d.id,dest:w})}catch(h){if(s?.aborted)break;n.warn("failed to download skill",{component:"\
agent-tool-context",skill_id:l.skill_id,error:String(h)})}return async()=>{for(let l of a)await M.rm(l,{recursive:!0,force:!0}).catch(h=>{n.warn("failed to clean up skill",{component:"agent-tool-conte\
xt",dest:l,error:String(h)})})}}f(Wn,"setupSkills");function Bn({skills:o,multiagent:s}){let e=s?.type==="coordinator"?s.agents:s?.type==="multiagent_20261001"?[s.subagents,s.workflows].flatMap(n=>n.type===
"enabled"?n.predefined_agents:[]):[],t=[...o,...e.flatMap(n=>n.type==="agent"?n.skills:[])];return t.filter((n,i)=>t.findIndex(({skill_id:r})=>r===n.skill_id)===i)}f(Bn,"skillsWithSubagents");async function Un(o,s){
for(let e of s)try{let[t,n]=[await M.lstat(o,{bigint:!0}),await M.lstat(e,{bigint:!0})];if(t.dev===n.dev&&t.ino===n.ino)return!0}catch(t){if(U(t)!=="ENOENT")throw t}return!1}f(Un,"isAmong");async function jn(o,s,e){
await M.mkdir(u.dirname(s),{recursive:!0,mode:X});let t=await M.mkdtemp(u.join(u.dirname(s),".skill-"));try{let n=u.join(t,"stage");await M.mkdir(n,{mode:X}),await Qt(o,n,e),await M.rename(s,u.join(t,
"replaced")).catch(async i=>{if(U(i)==="EXDEV")await M.rm(s,{recursive:!0,force:!0});else if(U(i)!=="ENOENT")throw i}),await M.rename(n,s)}finally{await M.rm(t,{recursive:!0,force:!0})}}f(jn,"extractA\
ndReplace");function zn(o){for(let s of o){let e=s.trim();if(e&&(u.isAbsolute(e)||e.split(/[\\/]/).includes("..")))throw new k(`refusing to extract unsafe archive member: ${e}`)}}f(zn,"assertSafeMembe\
rNames");var Ue="skill archive listing is inconsistent; refusing to extract",Hn={unzip:new Set(["-","d","?"]),tar:new Set(["-","d","C"])};function Kt(o){let s=o.split(`
`);return s[s.length-1]===""&&s.pop(),s}f(Kt,"listingLines");function Yn(o,s){return/^[\x20-\x7E]+$/.test(s)&&!/[\\^#]/.test(s)&&!(o==="unzip"&&s.startsWith("-"))}f(Yn,"canExcludeVerbatim");function Gn(o,s,e){
let t=Kt(s),n=Kt(e);if(t.length!==n.length)throw new k(Ue);let i=[],r=[];return t.forEach((a,l)=>{if(Hn[o].has(n[l].charAt(0))){i.push(a);return}if(!Yn(o,a))throw new k(`refusing to extract archive: c\
annot safely exclude member ${JSON.stringify(a)}`);r.push(a)}),{plain:i,special:r}}f(Gn,"classifyArchiveListing");async function Jt(o){for(let s of await M.readdir(o,{withFileTypes:!0}))if(s.isDirectory())
await Jt(u.join(o,s.name));else if(!s.isFile())throw new k(Ue)}f(Jt,"assertOnlyPlainEntries");async function Zt(o){await M.chmod(o,X);for(let s of await M.readdir(o,{withFileTypes:!0})){let e=u.join(o,
s.name);if(s.isDirectory())await Zt(e);else if(s.isFile()){let{mode:t,nlink:n}=await M.lstat(e);if(n>1)throw new k(Ue);await M.chmod(e,t&73?493:420)}}}f(Zt,"normalizeEntryModes");var Vt=1024*1024,qn=[
"bzip2","compress","grzip","gzip","lrzip","lz4","lzip","lzma","lzop","xz","zstd"];async function wt(o,s,e){let t=process.platform==="win32",n=t?`${o}.exe`:o,i=qn.flatMap(h=>t?[h,`${h}.exe`]:[h]),r=e.length>
0?await qt(e,i):null,a=r===null?await Se(n):await Se(n,e,r);if(!a)throw new k(`skill extraction requires the \`${o}\` command, but it was not found on PATH`+(r===null?"":" outside `workdir` and `allow\
edRoots`"));let l=be();return r!==null&&(l.PATH=r),new Promise((h,d)=>{let m=oe.spawn(a,s,{argv0:o,cwd:u.dirname(a),env:l});if(m.on("error",d),m.pid===void 0)return;let w={stdout:"",stderr:""},v=!1;for(let y of[
"stdout","stderr"])m[y].setEncoding("utf8").on("data",T=>{w[y]+=T,!(w[y].length<=Vt)&&(v=!0,m.kill())});m.on("close",(y,T)=>{v?d(new k(`skill archive lists too many members: \`${o}\` printed more than ${Vt}\
 characters`)):y!==0?d(new k(`\`${o}\` failed (${T??`exit ${y}`}): ${w.stderr.trim()}`)):h(w.stdout)})})}f(wt,"runArchiveTool");function Xn(o){let s,e=!1;for(let t of o){let n=t.trim().split("/").filter(
r=>r!==""&&r!==".");if(n.length===0)continue;let i=n[0];if(s===void 0)s=i;else if(i!==s)return"";n.length>1&&(e=!0)}return s!==void 0&&e?s:""}f(Xn,"archiveTopDir");async function Kn(o,s){await Qt(o,s,
[])}f(Kn,"extractSkillArchive");async function Qt(o,s,e){if(s=u.resolve(s),!o.body)throw new k("skill download response had no body");let t=await M.mkdtemp(u.join(u.dirname(s),".skill-stage-"));try{let n=u.
join(t,"archive"),i=u.join(t,"stage");await zt.promises.pipeline(Pt(o.body),E.createWriteStream(n,{flags:"wx",mode:ae}));let r=await Jn(n,4),a=r.length>=4&&r[0]===80&&r[1]===75&&r[2]===3&&r[3]===4,l=a?
"unzip":"tar",h=await wt(l,a?["-Z1",n]:["-tf",n],e),d=await wt(l,a?["-Z","--h","--t",n]:["-tvf",n],e),{plain:m,special:w}=Gn(l,h,d);zn([...m,...w]);let v=Xn(m);await M.mkdir(i,{mode:X}),m.length>0&&await wt(
l,await Vn(l,n,i,w,u.join(t,"exclude")),e),await Jt(i),await Zt(i);let y=v?u.join(i,v):i,T=await M.readdir(y).catch(P=>{throw U(P)==="ENOENT"?new k(Ue):P});for(let P of T)await M.rename(u.join(y,P),u.
join(s,P))}finally{await M.rm(t,{recursive:!0,force:!0})}}f(Qt,"extractArchive");async function Vn(o,s,e,t,n){let i=t.map(a=>a.replace(/[*?[\\]/g,"\\$&"));if(o==="unzip")return["-oq",s,"-d",e,...i.length>
0?["-x",...i]:[]];let r=["-xf",s,"-C",e,"--no-same-owner","--no-same-permissions"];return i.length===0?r:(await M.writeFile(n,i.join(`
`)+`
`,{flag:"wx",mode:384}),[...r,"-X",n])}f(Vn,"extractArgs");async function Jn(o,s){let e=await M.open(o,"r");try{let t=Buffer.alloc(s),{bytesRead:n}=await e.read(t,0,s,0);return t.subarray(0,n)}finally{
await e.close()}}f(Jn,"readHead");var O=E.promises,ce=E.constants,sn=448,Zn=384,Qn=448,yt=ce.O_NOFOLLOW??0,ei=ce.O_NONBLOCK??0,b=(()=>{class o extends Error{static{f(this,"FileStoreError")}constructor(e,t){super(`path ${JSON.stringify(
t)} ${e}`),this.name="FileStoreError",this.reason=e,this.relPath=t}}return o.ESCAPES_ROOT="escapes the store root",o.IS_A_SYMLINK="is a symlink",o.NOT_A_FILE="is not a regular file",o.NOT_A_DIRECTORY=
"is not a directory",o.NOT_UTF8="is not valid utf-8",o.MOVE_DESTINATION_EXISTS="already exists",o})();function _t(o){return o.startsWith("/")&&!o.split("/").includes("..")}f(_t,"isPathLegal");var pt=(()=>{class o{static{f(this,"FileStore")}constructor(e,t,n=!1){this.hashes=new Map,this.rootPath=e,this.
removedOnDispose=t,this.decoder=n?new TextDecoder("utf-8",{fatal:!0}):void 0}static async open(e,t){if(!ti())throw new Error("FileStore requires O_NOFOLLOW support on this platform");let n=!1;try{await O.
lstat(e)}catch(i){if(i.code!=="ENOENT")throw i;n=!0}return new o(u.resolve(e),n,t?.utf8??!1)}async createRoot(){await ni(this.rootPath)}root(){return{path:this.rootPath,removedOnDispose:this.removedOnDispose}}async dispose(){
this.removedOnDispose&&await O.rm(this.rootPath,{recursive:!0,force:!0})}async put(e,t,n){let i=e.replace(/\\/g,"/");if(i.endsWith("/")||i.endsWith("/.")||i===""||i===".")throw new b(b.NOT_A_FILE,e);let r=this.
resolveUnderRoot(e),a=typeof t=="string"?Ct(t):t;this.requireUtf8(e,a),await en(this.rootPath,u.dirname(r)),await ii(r,a,n?.executable??!1)}async get(e){let t=this.resolveUnderRoot(e),n;try{n=await rn(
e,t)}catch(r){if(r.code==="ENOENT")return null;throw r}let i;try{let r=await n.readFile();i=new Uint8Array(r.buffer,r.byteOffset,r.byteLength)}finally{await n.close()}return this.requireUtf8(e,i),i}async ls(e="\
/"){let t=this.resolveUnderRoot(e);return new Set((await tn(this.rootPath,e,t)).map(([n])=>n))}async findSymlinks(e="/"){let t=this.resolveUnderRoot(e);return ri(this.rootPath,e,t)}async hashtree(e="/"){
let t=this.resolveUnderRoot(e),n=je.nowNs(),i=Object.create(null);for(let[r,a]of await tn(this.rootPath,e,t)){let l=await this.hashViaCache(r,a,n);l!==null&&(i[r]=l)}return i}async hashFile(e){let t=this.
resolveUnderRoot(e),n;try{n=await O.lstat(t,{bigint:!0})}catch(r){if(r.code==="ENOENT")return null;throw r}if(n.isSymbolicLink())throw new b(b.IS_A_SYMLINK,e);if(!n.isFile())throw new b(b.NOT_A_FILE,e);
let i=u.relative(this.rootPath,t).split(u.sep).join("/");return this.hashViaCache(i,t,je.nowNs())}async move(e,t){let n=this.resolveUnderRoot(e),i=this.resolveUnderRoot(t);if(n===this.rootPath||i===this.
rootPath)return;if(await O.stat(i).then(()=>!0,()=>!1))throw new b(b.MOVE_DESTINATION_EXISTS,t);await en(this.rootPath,u.dirname(i)),await O.rename(n,i)}async remove(e){let t=this.resolveUnderRoot(e);
if(t===this.rootPath)return;let n;try{n=await O.lstat(t,{bigint:!0})}catch(i){if(i.code==="ENOENT")return;throw i}if(n.isDirectory())await O.rm(t,{recursive:!0,force:!0});else try{await O.unlink(t)}catch(i){
if(i.code!=="ENOENT")throw i}}resolveUnderRoot(e){let t=gt(e);if(t.includes(".."))throw new b(b.ESCAPES_ROOT,e);return t.length===0?this.rootPath:u.join(this.rootPath,...t)}requireUtf8(e,t){if(this.decoder)
try{this.decoder.decode(t)}catch{throw new b(b.NOT_UTF8,e)}}async hashViaCache(e,t,n){let i;try{i=await O.lstat(t,{bigint:!0})}catch(l){if(l.code==="ENOENT")return null;throw l}if(!i.isFile())return null;
let r=this.hashes.get(e),a;if(r!==void 0&&ai(r,i))a=r.sha;else try{a=await je.hashFile(t)}catch(l){let h=l.code;if(h==="ENOENT"||l instanceof b||h==="ELOOP"||h==="EMLINK")return null;throw l}return ci(
i,n)&&this.hashes.set(e,{mtimeNs:i.mtimeNs,ctimeNs:i.ctimeNs,size:i.size,sha:a}),a}}return o.isPathLegal=_t,o})();function gt(o){return o.replace(/\\/g,"/").split("/").filter(s=>s!==""&&s!==".")}f(gt,
"partsOf");function ti(){return yt!==0}f(ti,"platformSupported");async function ni(o){let s=[],e=o;for(;;){try{await O.stat(e);break}catch(n){let i=n.code;if(i!=="ENOENT"&&i!=="ENOTDIR"&&i!=="ELOOP")throw n}
s.push(e);let t=u.dirname(e);if(t===e)break;e=t}for(let t of s.reverse())try{await O.mkdir(t,{mode:sn})}catch(n){if(n.code!=="EEXIST")throw n}}f(ni,"makeDirAndAncestors");async function en(o,s){let e=u.
relative(o,s);if(e==="")return;let t=o;for(let n of e.split(u.sep)){t=u.join(t,n);try{await O.mkdir(t,{mode:sn})}catch(i){if(i.code!=="EEXIST")throw i}}}f(en,"makeDirsBelowRoot");async function ii(o,s,e){
let t=e?Qn:Zn,n=u.join(u.dirname(o),`.fs-${A.randomBytes(8).toString("hex")}.tmp`),i;try{i=await O.open(n,ce.O_WRONLY|ce.O_CREAT|ce.O_EXCL|yt,t),await i.writeFile(s),await i.close(),i=void 0,await O.rename(
n,o)}catch(r){throw i&&await i.close().catch(()=>{}),await O.unlink(n).catch(()=>{}),r}}f(ii,"replaceViaTemp");async function rn(o,s){let e;try{e=await O.open(s,ce.O_RDONLY|yt|ei)}catch(t){let n=t.code;
throw n==="ELOOP"||n==="EMLINK"?new b(b.IS_A_SYMLINK,o):t}try{if(!(await e.stat()).isFile())throw new b(b.NOT_A_FILE,o)}catch(t){throw await e.close().catch(()=>{}),t}return e}f(rn,"openRegularFile");
async function si(o){let s=A.createHash("sha256"),e=await rn(u.basename(o),o),t=new Uint8Array(1024*1024);try{for(;;){let{bytesRead:n}=await e.read(t,0,t.length);if(n===0)break;s.update(t.subarray(0,n))}}finally{
await e.close()}return s.digest("hex")}f(si,"hashFile");async function tn(o,s,e){if(!await oi(s,e))return[];let t=[];return await on(e,(n,i)=>{i.isFile()&&t.push([u.relative(o,n).split(u.sep).join("/"),
n])}),t.sort(),t}f(tn,"filenamesInDir");async function ri(o,s,e){let t=f(r=>u.relative(o,r).split(u.sep).join("/"),"relOf"),n;try{n=await O.lstat(e,{bigint:!0})}catch(r){let a=r.code;if(a==="ENOENT"||
a==="ENOTDIR")return new Set;throw r}if(n.isSymbolicLink())return new Set([t(e)]);if(!n.isDirectory())throw new b(b.NOT_A_DIRECTORY,s);let i=new Set;return await on(e,(r,a)=>{a.isSymbolicLink()&&i.add(
t(r))}),i}f(ri,"symlinksInDir");async function oi(o,s){let e;try{e=await O.lstat(s,{bigint:!0})}catch(t){let n=t.code;if(n==="ENOENT"||n==="ENOTDIR")return!1;throw t}if(!e.isDirectory())throw new b(b.
NOT_A_DIRECTORY,o);return!0}f(oi,"requireDir");async function on(o,s){let e=[o];for(;e.length;){let t=e.pop(),n;try{n=await O.readdir(t,{withFileTypes:!0})}catch(i){if(i.code==="ENOENT")continue;throw i}
for(let i of n){let r=u.join(t,i.name);s(r,i),i.isDirectory()&&!i.isSymbolicLink()&&e.push(r)}}}f(on,"walk");function ai(o,s){return s.mtimeNs===o.mtimeNs&&s.ctimeNs===o.ctimeNs&&s.size===o.size}f(ai,
"unchangedSinceHashed");function ci(o,s){return(o.mtimeNs>o.ctimeNs?o.mtimeNs:o.ctimeNs)<s-je.timestampTrustMarginNs}f(ci,"oldEnoughToCache");var li=2000000000n,je={hashFile:si,timestampTrustMarginNs:li,
nowNs:f(()=>BigInt(Date.now())*1000000n,"nowNs")},an=pt,nn=Symbol.asyncDispose;nn&&Object.defineProperty(pt.prototype,nn,{value:pt.prototype.dispose,configurable:!0,writable:!0});var g,V,ze,Ee,He,S,J,Ye,N,le,cn,Ge,St,ln,bt,Et,vt,ve,Mt,fn,hn,qe,dn,un,kt,Xe,Ke,mn,wn,Qe=3e4,F=".anthropic-memory-store",_n=1;function Ve(o){return x(gt(o).join("/"))===x(F)}f(Ve,"isMarker");function Je(o){
return et(`version ${_n}
${o}`)}f(Je,"markerSha");var fi=3e4,hi=100,di=20,ui=16,mi=32,wi=8,pi=50,Ze=3e4,yi=5e3,_i=10,L="not saved to memory, so the change was not made",pn="the memory store did not confirm the change, so read\
 the file again before you retry",gi="another session changed this memory, so the next sync replaces this file with that version. Then read the file and make your change again",fe=(()=>{class o extends k{static{
f(this,"SessionMemoryError")}constructor(e,t){super(e),t!==void 0&&(this.cause=t)}}return o._errorName="SessionMemoryError",o})(),Tt=class{static{f(this,"DeletePass")}constructor(s,e,t){this.mode=s,this.
cap=e,this.waiveWindow=t,this.attempted=0,this.capped=0,this.suppressed=0}takeSlot(){return this.attempted>=this.cap?(this.capped++,!1):(this.attempted++,!0)}},Si=(()=>{class o{static{f(this,"SessionM\
emoryStores")}constructor(e,t){g.add(this),V.set(this,void 0),ze.set(this,void 0),Ee.set(this,void 0),He.set(this,void 0),S.set(this,void 0),J.set(this,void 0),Ye.set(this,!1),N.set(this,[]),le.set(this,
new Map),_(this,V,e,"f"),_(this,ze,t.workdir,"f"),_(this,Ee,t.syncIntervalMs??De,"f"),Ut(c(this,Ee,"f"),"syncIntervalMs"),_(this,He,t.syncDeletions??"enabled","f"),_(this,S,Le(e),"f"),_(this,J,performance.
now(),"f")}get roots(){return c(this,N,"f").map(e=>e.files.root().path)}get readOnlyRoots(){return c(this,N,"f").filter(e=>e.readOnly).map(e=>e.files.root().path)}async download(e,t){for(let n of e.resources){
if(n.type!=="memory_store")continue;let i=c(this,g,"m",cn).call(this,n),r;try{if(r={memoryStoreId:n.memory_store_id,files:await an.open(i,{utf8:!0}),folder:await D(i),readOnly:n.access==="read_only",baseline:new Map,
ids:new Map,refusedShas:new Map,uploadErrors:new Map,pendingDeletes:new Map,toRestore:new Map,sentShas:new Map,shasBeforeWrite:new Map},!r.files.root().removedOnDispose)throw new fe(`something already\
 exists at the memory store's path: ${i} (memory_store_id=${n.memory_store_id}); it must not exist when the session starts`);try{await r.files.createRoot()}catch(a){throw Z(a)?new fe(`cannot create th\
e memory store's folder: ${i} (memory_store_id=${n.memory_store_id}): ${a}; the worker host must make this mount path writable`,a):a}await c(this,g,"m",Mt).call(this,r,{signal:t}),c(this,S,"f").info("\
downloaded memories",{count:r.baseline.size,memory_store_id:r.memoryStoreId,dest:r.files.root().path}),c(this,N,"f").push(r)}catch(a){throw r&&await r.files.dispose().catch(()=>{}),a instanceof fe?a:new fe(
`failed to download memory store memory_store_id=${n.memory_store_id}: ${a}`,a)}}_(this,J,performance.now(),"f")}async finish(e){if(c(this,Ye,"f"))throw new k("finish() was already called: it is the s\
ession's last sync and runs once");_(this,Ye,!0,"f"),await this.syncAll(!0,e)}async syncAll(e,t){await Promise.all(c(this,N,"f").map(n=>c(this,g,"m",St).call(this,n,e,t))),_(this,J,performance.now(),"\
f")}async restoreMissing(){for(let e of c(this,N,"f")){let t=await e.files.ls().catch(()=>new Set);for(let n of[...e.baseline.keys(),...e.sentShas.keys()])t.has(n)||e.toRestore.set(n,performance.now())}}async syncIfDue(e){
performance.now()-c(this,J,"f")<c(this,Ee,"f")||await this.syncAll(!1,e)}async writeFile(e,t,n){let i=c(this,N,"f").find(({folder:l})=>W(l,e));if(!i){for(let{folder:l,files:h}of c(this,N,"f")){let d=h.
root().path;if(await _e(l,e,d))throw new p(`${L}: the path of this memory folder is ${d}.`)}return!1}if(i.readOnly)throw new p(`${L}: this memory store is read-only.`);let r=u.relative(i.folder,e).split(
u.sep).join("/"),a=f(async(l,h)=>{try{await c(this,g,"m",ln).call(this,i,r,t,n.replacing,l,h)}catch(d){throw d instanceof Ae&&await c(this,g,"m",St).call(this,i,!1,l,h),d}},"save");return await Pe(Qe,
async l=>{let h=new AbortController,d=[C(n.signal,h),C(l,h)];try{await n.inTurn(()=>a(h.signal,l),h.signal)}catch(m){throw m instanceof p||Z(m)?m:(c(this,S,"f").warn("a write to a memory file failed",
{path:r,memory_store_id:i.memoryStoreId,error:String(m)}),new p(m instanceof b?`${L}: the path ${m.reason}`:m instanceof Ae?`${L}: ${Ot(m)}. Read the file again before you retry.`:ft(m)?`${L}: ${Ot(m)}`:
l.aborted?`${pn}: no answer within ${Qe/1e3} seconds`:`${pn}: ${Ot(m)}`))}finally{for(let m of d)m()}}),!0}async saveChangedFiles(e){let t=await c(this,g,"m",bt).call(this);t.some(a=>!c(this,le,"f").has(
JSON.stringify(a)))&&await Pe(yi,async a=>{let l=new AbortController,h=[C(e.signal,l),C(a,l)],d=f(async()=>{await Promise.all(c(this,N,"f").map(m=>c(this,g,"m",Et).call(this,m,l.signal,a,{alwaysList:!1}))),
t=await c(this,g,"m",bt).call(this)},"flush");await e.inTurn(d,l.signal).catch(()=>{});for(let m of h)m()});let n=t.filter(a=>!c(this,le,"f").get(JSON.stringify(a))).sort((a,l)=>a.file<l.file?-1:1),i=n.
splice(_i);if(!e.signal?.aborted){_(this,le,new Map(t.map(a=>[JSON.stringify(a),!0])),"f");for(let a of i)c(this,le,"f").set(JSON.stringify(a),!1)}if(n.length===0)return;let r=n.map(({file:a,why:l})=>`${a}\
: ${l??"not uploaded yet, and the upload will be tried again"}`);return i.length>0&&r.push(`and ${i.length} more files, which the next bash results list`),`[These memory files are not saved, so each o\
ne is the only copy of its current content, including anything you merged into it from files you deleted. That content is lost if the session ends first. Each line says why. Fix what you can, for exam\
ple by splitting a file that is too large. A file is listed again only if it or its reason changes.
`+r.join(`
`)+"]"}async flushWrites(e,t=e){await Promise.all(c(this,N,"f").map(n=>c(this,g,"m",Et).call(this,n,e,t)))}async dispose(){for(let e of c(this,N,"f")){let t=e.files.root();try{let n=await c(this,g,"m",
Ge).call(this,e);if(!n.markerOk&&Object.keys(n.files).length>0){c(this,S,"f").warn(`${n.distrustReason}; leaving the memory store folder on disk`,{root:t.path,memory_store_id:e.memoryStoreId});continue}
await e.files.dispose()}catch(n){if(!(n instanceof b)&&!Z(n))throw n;c(this,S,"f").warn("failed to remove the memory store folder",{root:e.files.root().path,memory_store_id:e.memoryStoreId,error:String(
n)});continue}t.removedOnDispose&&c(this,S,"f").info("removed memory store dir",{dest:t.path,memory_store_id:e.memoryStoreId})}}}return V=new WeakMap,ze=new WeakMap,Ee=new WeakMap,He=new WeakMap,S=new WeakMap,
J=new WeakMap,Ye=new WeakMap,N=new WeakMap,le=new WeakMap,g=new WeakSet,cn=f(function(e){if(e.mount_path){if(!_t(e.mount_path))throw new fe(`memory store mount_path is not a clean absolute path: ${JSON.
stringify(e.mount_path)} (memory_store_id=${e.memory_store_id})`);return e.mount_path}return u.join(c(this,ze,"f"),"memory",e.name||e.memory_store_id)},"_SessionMemoryStores_storeRoot"),Ge=f(async function(e){
let t=performance.now(),n=await e.files.hashtree();for(let[r,a]of e.toRestore)a<t&&r in n&&e.toRestore.delete(r);let i=n[F];for(let r of Object.keys(n).filter(Ve))delete n[r];return i===Je(e.memoryStoreId)?
{files:n,markerOk:!0,distrustReason:null}:{files:n,markerOk:!1,distrustReason:i!==void 0?"the marker file does not match this store":"the marker file is gone"}},"_SessionMemoryStores_scanMarker"),St=f(
async function(e,t,n,i=t?n:void 0){try{let r=await c(this,g,"m",Ge).call(this,e),a=r.files;if(!r.markerOk){if(Object.keys(a).length>0){c(this,S,"f").warn(`${r.distrustReason}; leaving the memory store\
 folder as found and not syncing`,{root:e.files.root().path,memory_store_id:e.memoryStoreId});return}await c(this,g,"m",vt).call(this,e,"the folder or its marker is gone",n);return}let l=await c(this,
g,"m",ve).call(this,e,n);if(Object.keys(a).length===0&&e.baseline.size>1){await c(this,g,"m",vt).call(this,e,"every memory file is gone at once",n);return}let h=new Tt(c(this,He,"f"),Math.max(wi,Math.
min(pi,Math.floor(e.baseline.size/4))),t),d=[];for(let[w,{sha:v}]of e.uploadErrors)e.refusedShas.get(w)!==v&&e.uploadErrors.delete(w);let m=[...new Set([...l.keys(),...Object.keys(a),...e.baseline.keys()])].
sort();for(let w of m){n?.throwIfAborted();let v=await c(this,g,"m",fn).call(this,e,w,l.get(w),a[w],d,h,n,i);v!==void 0?e.baseline.set(w,v):e.baseline.delete(w)}await c(this,g,"m",dn).call(this,e,d,n),
h.suppressed>0&&c(this,S,"f").debug("remote deletes are disabled; locally deleted memories stay on the server",{count:h.suppressed,memory_store_id:e.memoryStoreId}),h.capped>0&&c(this,S,"f").warn(`del\
ete cap reached: ${h.mode==="log_only"?"would send":"sent"} ${h.attempted} deletes, held ${h.capped} for later syncs`,{memory_store_id:e.memoryStoreId})}catch(r){if(n?.aborted)return;c(this,S,"f").warn(
"memory sync failed",{memory_store_id:e.memoryStoreId,error:String(r)})}},"_SessionMemoryStores_syncStore"),ln=f(async function(e,t,n,i,r,a){if(e.baseline.has(t)||(t=await bi(e.folder,t)),Ve(t))throw new p(
`${L}: this file marks the folder as a memory store.`);if(t.includes("\\"))throw new p(`${L}: a path with a backslash cannot sync.`);if(await e.files.hashFile(F)!==Je(e.memoryStoreId))throw new p(`${L}\
: the folder cannot sync without its original ${F} file.`);let l=await e.files.hashFile(t);if(i!==void 0&&l!==et(i))throw new p(`${L}: the file changed in the meantime. Read it again before you retry.`);
e.sentShas.has(t)&&await c(this,g,"m",ve).call(this,e,r);let h=yn(e,t);e.shasBeforeWrite.set(t,l);let d;try{d=await c(this,g,"m",Ke).call(this,e,t,n,h,a).catch(w=>{if(h&&$(w,404))return c(this,g,"m",Ke).
call(this,e,t,n,void 0,a);throw w})}catch(w){if(!(w instanceof Ae)||(d=et(n),(await c(this,g,"m",ve).call(this,e,r)).get(t)?.content_sha256!==d))throw w}e.sentShas.set(t,new Set([d]));let m=await E.promises.
lstat(u.join(e.files.root().path,t)).then(({mode:w})=>(w&E.constants.S_IXUSR)!==0,()=>!1);if(!await c(this,g,"m",qe).call(this,e,t,n,{executable:m}))throw new p("the memory store saved this, but the f\
ile could not be written.");e.baseline.set(t,d),e.sentShas.delete(t)},"_SessionMemoryStores_save"),bt=f(async function(){let e=[];for(let t of c(this,N,"f")){let n=t.files.root().path,i=await t.files.
hashtree().catch(()=>{});if(!i){e.push({file:n,why:"the folder or a file in it cannot be read, so it cannot sync"});continue}for(let[r,a]of Object.entries(i)){if(a===t.baseline.get(r)||Ve(r))continue;
let l=t.uploadErrors.get(r),h=t.readOnly?"the memory store is read-only":i[F]!==Je(t.memoryStoreId)?`the folder cannot sync without its original ${F} file`:r.includes("\\")?"a path with a backslash ca\
nnot sync":l?.sha===a?l.why:void 0;e.push({file:u.join(n,r),sha:a,why:h})}}return e},"_SessionMemoryStores_findUnsaved"),Et=f(async function s(e,t,n,{alwaysList:i}={alwaysList:!0}){let r=new Map,a=new Set,
l=f(async()=>{if(e.readOnly)return;let h=await c(this,g,"m",Ge).call(this,e);if(!h.markerOk){c(this,S,"f").warn(`${h.distrustReason}; not uploading anything from the memory store folder`,{root:e.files.
root().path,memory_store_id:e.memoryStoreId});return}for(let[y,T]of Object.entries(h.files))(T!==e.baseline.get(y)||e.sentShas.has(y))&&e.refusedShas.get(y)!==T&&(r.set(y,T),a.add(y));if(r.size===0||t?.
aborted)return;let d=f(()=>[...r.keys()].some(y=>e.sentShas.has(y)),"hasFailedUpload"),m=i||d(),w=m?await c(this,g,"m",ve).call(this,e,t):void 0,v=[];for(let y of[...r.keys()].sort()){let T=r.get(y),P=e.
baseline.get(y),re=w?w.get(y):yn(e,y);if(T===P){a.delete(y);continue}if(re!==void 0&&re.content_sha256===T){e.baseline.set(y,re.content_sha256),a.delete(y);continue}if(re!==void 0&&re.content_sha256!==
P){c(this,S,"f").warn("memory changed both locally and remotely; the flush leaves the remote version",{path:y,memory_store_id:e.memoryStoreId}),e.uploadErrors.set(y,{sha:T,why:gi}),_(this,J,-1/0,"f"),
a.delete(y);continue}v.push([y,T,re])}await c(this,g,"m",un).call(this,e,v,a,t,n),!m&&d()&&await c(this,g,"m",s).call(this,e,t,n)},"push");try{await Dt(l(),n),t?.aborted&&a.size>0&&c(this,S,"f").warn(
`memory flush cut off part-way; ${a.size} of ${r.size} changed files had not finished uploading`,{memory_store_id:e.memoryStoreId})}catch(h){c(this,S,"f").warn("memory flush failed",{memory_store_id:e.
memoryStoreId,error:String(h)})}},"_SessionMemoryStores_flushStore"),vt=f(async function(e,t,n){c(this,S,"f").warn(`${t}; re-downloading the memory store folder instead of syncing`,{root:e.files.root().
path,memory_store_id:e.memoryStoreId}),await e.files.createRoot(),await c(this,g,"m",Mt).call(this,e,{signal:n,timeout:Ze})},"_SessionMemoryStores_recover"),ve=f(async function(e,t){let n=new Map,i={signal:t,
timeout:Ze};for await(let[r,a]of c(this,g,"m",kt).call(this,e.memoryStoreId,"basic",i))t?.throwIfAborted(),n.set(r,a);e.ids=new Map([...n].map(([r,a])=>[r,a.id]));for(let[r,a]of e.sentShas){let l=n.get(
r)?.content_sha256;if(l!==void 0&&a.has(l)){let h=e.shasBeforeWrite.get(r);if(h!==void 0){let d=await e.files.hashFile(r).catch(()=>null);if(d===null||d===h){e.sentShas.set(r,new Set([l]));continue}}e.
baseline.set(r,l)}e.sentShas.delete(r)}return n},"_SessionMemoryStores_listAndSettle"),Mt=f(async function(e,t){e.baseline=new Map,e.sentShas.clear(),e.pendingDeletes.clear(),e.toRestore.clear(),await e.
files.put(F,`version ${_n}
${e.memoryStoreId}`);for await(let[n,i]of c(this,g,"m",kt).call(this,e.memoryStoreId,"full",t))e.ids.set(n,i.id),await c(this,g,"m",qe).call(this,e,n,i.content??"")&&e.baseline.set(n,i.content_sha256)},
"_SessionMemoryStores_stampAndPull"),fn=f(async function(e,t,n,i,r,a,l,h){let d=e.baseline.get(t);if(i!==void 0&&e.pendingDeletes.delete(t),!n){if(i===void 0){e.pendingDeletes.delete(t);return}if(d!==
void 0){if(i===d){let T=await c(this,g,"m",hn).call(this,e,t,d);if(T===void 0)return;if(T===d)return d;i=T}e.readOnly?c(this,S,"f").warn("memory deleted remotely but edited locally; keeping the file, \
which a read-only store cannot push",{path:t,memory_store_id:e.memoryStoreId}):e.refusedShas.get(t)!==i&&c(this,S,"f").info("memory deleted remotely but edited locally; re-creating it from the file",{
path:t,memory_store_id:e.memoryStoreId})}return e.readOnly||e.refusedShas.get(t)===i?void 0:await c(this,g,"m",Xe).call(this,e,t,i,void 0,h)}let m=n.content_sha256,w=m!==d,v=i!==void 0&&i!==d&&i!==m,y=!e.
readOnly&&v;if(i===void 0&&d!==void 0){if(w&&c(this,S,"f").warn("memory deleted locally but changed remotely; restoring the remote version",{path:t,memory_store_id:e.memoryStoreId}),w||e.toRestore.has(
t))e.pendingDeletes.delete(t),r.push([t,n]);else if(!e.readOnly)return await c(this,g,"m",mn).call(this,e,t,n,d,a,l);return d}return w?i===m?m:(v&&c(this,S,"f").warn("memory changed both locally and r\
emotely; keeping the remote version",{path:t,memory_store_id:e.memoryStoreId}),r.push([t,n]),d):y?e.refusedShas.get(t)===i?m:await c(this,g,"m",Xe).call(this,e,t,i,n,h)??m:m},"_SessionMemoryStores_syn\
cPath"),hn=f(async function(e,t,n){let i;try{i=await e.files.hashFile(t)}catch(r){if(!(r instanceof b)&&!Z(r))throw r;return n}if(i!==null){if(i!==n)return i;try{await e.files.remove(t)}catch(r){if(!(r instanceof
b)&&!Z(r))throw r;return c(this,S,"f").warn("failed to remove memory deleted remotely",{path:t,memory_store_id:e.memoryStoreId,error:String(r)}),n}}},"_SessionMemoryStores_removeLocal"),qe=f(async function(e,t,n,i){
try{let{files:r}=e;if(await Be(r.resolveUnderRoot(t),r.resolveUnderRoot(F)))throw new b("is the file that marks the folder as a memory store",t);await r.put(t,n,i)}catch(r){if(!(r instanceof b)&&!Z(r))
throw r;return c(this,S,"f").warn("failed to write memory",{path:t,memory_store_id:e.memoryStoreId,error:String(r)}),!1}return!0},"_SessionMemoryStores_write"),dn=f(async function(e,t,n){if(t.length===
0)return;let i=f(async(l,h)=>{let d;try{d=Ce(await c(this,V,"f").beta.memoryStores.memories.retrieve(h.id,{memory_store_id:e.memoryStoreId,view:"full"},{signal:n,timeout:Ze}))}catch(m){if($(m,404))return;
c(this,S,"f").warn("failed to fetch memory content",{path:l,memory_store_id:e.memoryStoreId,error:String(m)});return}await c(this,g,"m",qe).call(this,e,l,d.content??"")&&(e.baseline.set(l,d.content_sha256),
e.toRestore.delete(l))},"pullOne"),r=t[Symbol.iterator](),a=f(async()=>{for(let[l,h]of r)await i(l,h)},"worker");await Promise.all(Array.from({length:Math.min(ui,t.length)},a))},"_SessionMemoryStores_\
pullAll"),un=f(async function(e,t,n,i,r){let a=t[Symbol.iterator](),l=f(async()=>{for(let[h,d,m]of a){if(i?.aborted)return;let w=await c(this,g,"m",Xe).call(this,e,h,d,m,r);w!==void 0&&e.baseline.set(
h,w),r?.aborted||n.delete(h)}},"worker");await Promise.all(Array.from({length:Math.min(mi,t.length)},l))},"_SessionMemoryStores_uploadAll"),kt=f(async function*(e,t,n){let i=t==="basic"?hi:di,{memories:r}=c(
this,V,"f").beta.memoryStores,a=await r.list(e,{view:t,limit:i},n);for await(let l of a.iterPages()){Ce(l.body);for(let h of l.data){if(h.type!=="memory")continue;let d=h.path.replace(/^\/+/,"");if(Ve(
d)){c(this,S,"f").warn("the server listed the reserved marker path; skipping",{path:h.path,memory_store_id:e});continue}yield[d,h]}}},"_SessionMemoryStores_listMemories"),Xe=f(async function s(e,t,n,i,r){
try{let a=await e.files.get(t);if(a===null)return;e.shasBeforeWrite.delete(t);let l=new TextDecoder("utf-8",{ignoreBOM:!0}).decode(a);return await c(this,g,"m",Ke).call(this,e,t,l,i,r)}catch(a){if(i&&
$(a,404))return await c(this,g,"m",s).call(this,e,t,n,void 0,r);let l=a instanceof b||$(a,400)||$(a,413);a instanceof b?e.uploadErrors.set(t,{sha:n,why:`the file ${a.reason}`}):a instanceof ct&&ft(a)&&
!$(a,408)&&!$(a,429)&&e.uploadErrors.set(t,{sha:n,why:a.apiMessage||`status ${a.status}`}),i&&$(a,409)?c(this,S,"f").warn("memory changed both locally and remotely; the upload was refused and the loca\
l edit loses",{path:t,memory_store_id:e.memoryStoreId}):l&&n!==void 0?(e.refusedShas.set(t,n),c(this,S,"f").warn("the server rejected this memory file, so it stays un-synced until its content changes",
{path:t,memory_store_id:e.memoryStoreId,rejection:String(a)})):c(this,S,"f").warn("failed to upload memory",{path:t,memory_store_id:e.memoryStoreId,error:String(a)});return}},"_SessionMemoryStores_upl\
oad"),Ke=f(async function(e,t,n,i,r){let a=et(n),l=e.sentShas.get(t)??new Set;e.sentShas.set(t,l.add(a));let{memories:h}=c(this,V,"f").beta.memoryStores,d=f(w=>i?h.update(i.id,{memory_store_id:e.memoryStoreId,
content:n,precondition:{type:"content_sha256",content_sha256:i.content_sha256}},{signal:w}):h.create(e.memoryStoreId,{path:"/"+t,content:n},{signal:w}),"send"),m;try{m=Ce(await Pe(Qe,d,r))}catch(w){throw($(
w,400)||$(w,413))&&l.delete(a),l.size===0&&e.sentShas.delete(t),w}return e.refusedShas.delete(t),e.sentShas.delete(t),e.ids.set(t,m.id),m.content_sha256},"_SessionMemoryStores_send"),mn=f(async function(e,t,n,i,r,a){
if(r.mode==="disabled")return r.suppressed++,i;let l=e.pendingDeletes.get(t);if(l===void 0&&(l=performance.now(),e.pendingDeletes.set(t,l)),!r.waiveWindow&&performance.now()-l<fi)return i;let h,d;try{
h=await e.files.hashFile(F)===Je(e.memoryStoreId),d=await e.files.hashFile(t)===null}catch(w){if(!(w instanceof b)&&!Z(w))throw w;h=d=!1}if(!h)return i;if(!d)return e.pendingDeletes.delete(t),i;if(!r.
takeSlot())return i;if(r.mode==="log_only")return c(this,S,"f").info("log-only: sync would delete this memory on the server",{path:t,memory_store_id:e.memoryStoreId}),i;let m=await c(this,g,"m",wn).call(
this,e,t,n,i,a);return m===void 0&&e.pendingDeletes.delete(t),m},"_SessionMemoryStores_corroboratedDelete"),wn=f(async function(e,t,n,i,r){try{await c(this,V,"f").beta.memoryStores.memories.delete(n.id,
{memory_store_id:e.memoryStoreId,expected_content_sha256:i},{signal:r,timeout:Ze})}catch(a){return $(a,404)?void 0:($(a,409)||$(a,412)?c(this,S,"f").warn("memory deleted locally but changed remotely; \
keeping the remote version",{path:t,memory_store_id:e.memoryStoreId}):c(this,S,"f").warn("failed to delete memory",{path:t,memory_store_id:e.memoryStoreId,error:String(a)}),i)}c(this,S,"f").info("prop\
agated local deletion",{path:t,memory_store_id:e.memoryStoreId})},"_SessionMemoryStores_deleteRemote"),o})();function et(o){return A.createHash("sha256").update(o,"utf-8").digest("hex")}f(et,"sha256");
async function bi(o,s){let e=s.split("/");for(let[t,n]of e.entries()){let i=u.join(o,...e.slice(0,t));if(n===""||await We(u.join(i,n))==="missing")break;let r=await E.promises.readdir(i);if(r.includes(
n))continue;let a=[...r.filter(h=>x(h)===x(n)),...r],l;for(let h of a)if(await Be(u.join(i,h),u.join(i,n))){l=h;break}if(l===void 0)throw new p(`${L}: the folder does not list this file.`);e[t]=l}return e.
join("/")}f(bi,"pathOnDisk");function yn(o,s){let e=o.ids.get(s),t=o.baseline.get(s);return e!==void 0&&t!==void 0?{id:e,content_sha256:t}:void 0}f(yn,"lastSynced");function Ot(o){return o instanceof ct&&
o.apiMessage||Ft(o).message}f(Ot,"reasonOf");function Z(o){return typeof o=="object"&&o!==null&&typeof o.code=="string"}f(Z,"isErrno");var he,tt,de,I,j,Me,Q,z,gn,nt,ue,H,it,ke,Oe,Y,Rt,Te,B,Re,me,Ie,we,st,pe,rt,ot,ee,te,ye,ne,$e,G,Sn,bn,R=E.promises,$t=3e4,Nt=32*1024*1024,At=295e3,En=200,Ei=256*1024,vi=11e4,Mi=5*1024*1024,ki=20*1024*1024,
Oi=[".png",".jpg",".jpeg",".gif",".webp",".pdf"],Ti=64*1024,vn=Buffer.from(`
`),Ne=100*1024,It=6e4,Ri=2e3,Ii=1e3,$i=4,Ni=200,Ai=(()=>{class o extends k{static{f(this,"BashTimeoutError")}constructor(e){super(`bash command timed out after ${e}ms`),this.timeoutMs=e}}return o._errorName=
"BashTimeoutError",o})(),Mn=/\x1b\[[0-9;?]*[ -/]*[@-~]/g,xi=R.glob;function se(o){if(o!==void 0)throw new k("The `unrestrictedPaths` option you passed to the agent toolset (AgentToolContext) is no lon\
ger supported. The toolset's file tools (read, write, edit, glob, grep) are now always confined to the working directory plus the directories listed in `allowedRoots`. Remove `unrestrictedPaths` from \
your context; to let the file tools reach any other directory, add it to `allowedRoots`.")}f(se,"rejectUnrestrictedPaths");function Xs(o){return[Ci(o),Ui(o),Gi(o),qi(o),Ki(o),Vi(o)]}f(Xs,"betaAgentToo\
lset20260401");async function at(o,s){return se(o.unrestrictedPaths),Gt(o.workdir,s,{allowedRoots:o.allowedRoots??[]})}f(at,"resolvePath");async function Tn(o,s){for(let e of Lt(o))if(await _e(e,s))return e;
return ge(o.readOnlyRoots??[],s,_e)}f(Tn,"readOnlyRootFor");async function Rn(o,s){let e=await D(u.resolve(o.workdir,s)).catch(()=>{});return e!==void 0&&[...Lt(o)].some(t=>W(t,e))?e:at(o,s)}f(Rn,"res\
olveReadablePath");function ie(o,s){return s.catch(e=>{throw e instanceof p?new p(`${o}: ${e.message}`):e})}f(ie,"refusedBy");var kn=new WeakMap;function Lt(o){let s=kn.get(o);return s||kn.set(o,s=new Set),
s}f(Lt,"savedOutputDirs");var Ks=(()=>{class o{static{f(this,"BashSession")}constructor(e,t){he.set(this,void 0),tt.set(this,new An(new Set)),_(this,he,new In(e,t),"f")}get closed(){return c(this,he,"\
f").closed}async exec(e,t={}){let{timeoutMs:n=At,signal:i}=t,{output:r,exitCode:a,timedOut:l}=await c(this,he,"f").run(e,{timeoutMs:n,signal:i,savedOutput:c(this,tt,"f")});if(l)throw new Ai(n);return{
output:r,exitCode:a}}close(){c(this,he,"f").close(),c(this,tt,"f").remove()}}return he=new WeakMap,tt=new WeakMap,o})(),Li=`exec 10>&- 11>&-; { exec 30>&10 31>&11; } >/dev/null 2>&1; exec >/dev/null 2\
>&1; command printf '\\0' >&31
`,In=(()=>{class o{static{f(this,"BashProcess")}constructor(e,t=be()){if(de.add(this),I.set(this,void 0),j.set(this,void 0),Me.set(this,void 0),Q.set(this,"live"),z.set(this,void 0),_(this,I,oe.spawn(
"/bin/bash",["--noprofile","--norc"],{cwd:e,env:{...t,PS1:"",PS2:"",TERM:"dumb",HISTFILE:""},stdio:"pipe",detached:!0}),"f"),c(this,I,"f").on("error",()=>{}),_(this,j,c(this,I,"f").pid,"f"),c(this,j,"\
f")===void 0)throw new k(`could not start /bin/bash in ${e}`);_(this,Me,oe.spawn("/bin/bash",["--noprofile","--norc","-c",`read; kill -KILL -- -${c(this,j,"f")}`],{cwd:"/",env:{},stdio:["pipe","ignore",
"ignore"],detached:!0}).on("error",()=>{}),"f"),c(this,I,"f").stdout.setEncoding("utf8").on("data",i=>c(this,z,"f")?.append("stdout",i));let n=!1;c(this,I,"f").stderr.setEncoding("utf8").on("data",i=>{
let r=n?0:i.indexOf("\0")+1;n||(n=r>0),n&&c(this,z,"f")?.append("stderr",i.slice(r))}),c(this,I,"f").stdin.on("error",()=>{}),c(this,I,"f").stdin.write(Li),c(this,I,"f").once("exit",()=>{c(this,de,"m",
gn).call(this)})}get closed(){return c(this,Q,"f")!=="live"}async run(e,t){let{timeoutMs:n,signal:i}=t;if(this.closed)throw new k("bash session terminated");i?.throwIfAborted();let r=_(this,z,new Fi,"\
f");c(this,I,"f").stdin.write(r.script(e));let a=new AbortController,l=[C(i,a),C(r.done.signal,a)];await xe(n,a.signal);for(let m of l)m();await new Promise(m=>setImmediate(m));let h=!r.done.signal.aborted,
d=h&&a.signal.aborted;h&&(c(this,de,"m",nt).call(this),await xe(En,r.done.signal)),_(this,z,void 0,"f");try{if(c(this,Q,"f")==="closed")throw new k("bash session terminated");if(h&&this.close(),d)throw i.
reason;let m=h?-1:r.exitCode??c(this,I,"f").exitCode??-1,w=h?`
command timed out after ${n/1e3}s
`:"";return{output:await r.output(m,w,t.savedOutput),exitCode:m,timedOut:h}}finally{await r.close()}}close(){if(c(this,Q,"f")!=="closed"){_(this,Q,"closed","f"),c(this,z,"f")?.done.abort(),c(this,de,"\
m",nt).call(this);for(let e of[c(this,I,"f").stdout,c(this,I,"f").stderr])e.unref();c(this,I,"f").stdin.destroy(),c(this,I,"f").unref()}}}return I=new WeakMap,j=new WeakMap,Me=new WeakMap,Q=new WeakMap,
z=new WeakMap,de=new WeakSet,gn=f(async function(){this.closed||(_(this,Q,"exited","f"),await Promise.race([dt.once(c(this,I,"f"),"close").catch(()=>{}),xe(En)]),c(this,de,"m",nt).call(this),c(this,z,
"f")?.done.abort())},"_BashProcess_onExit"),nt=f(function(){try{c(this,j,"f")!==void 0&&process.kill(-c(this,j,"f"),"SIGKILL")}catch{}_(this,j,void 0,"f"),c(this,Me,"f").pid!==void 0&&c(this,Me,"f").kill(
"SIGKILL")},"_BashProcess_killGroup"),o})(),Fi=(()=>{class o{static{f(this,"RunningCommand")}constructor(){this.done=new AbortController,ue.set(this,`__ANT_CMD_${A.randomUUID()}_DONE__`),H.set(this,{stdout:new On(
c(this,ue,"f")),stderr:new On(c(this,ue,"f"))})}get exitCode(){return c(this,H,"f").stdout.status===void 0?void 0:c(this,H,"f").stderr.status}script(e){let i=`${`\\builtin unset __ant_status; { \\builti\
n eval '{ :
${e.replace(/'/g,"'\\''")}

}
__ant_status=$?'; }`} </dev/null >&30 2>&31; ! \\builtin : "\${__ant_status=$?}"`,r="__ant_status=${__ant_status-$?}",a=`\\builtin printf '\\n%s%s%d\\n' ${c(this,ue,"f").slice(0,8)} ${c(this,ue,"f").slice(
8)}`;return`${i}
${r} && ${a} "$__ant_status" >&31 && ${a} 0 >&30 || \\builtin exit
`}append(e,t){c(this,H,"f")[e].append(t),this.exitCode!==void 0&&this.done.abort()}async output(e,t,n){let{stdout:i,stderr:r}=c(this,H,"f");i.end(),r.end(t);let[a,l]=e===0?[i,r]:[r,i],h=r.start?`
`:"",d=a.start+h+l.start;if(d.length<=$t)return d.replace(Mn,"").replace(/\n+$/,"");let m=Nn(d,$t),w=1+a.lineBreaks+h.length+l.lineBreaks-$n(m),v=await n.replace([a.texts(),[h],l.texts()]);return`${m.
replace(Mn,"")}

... [${w} lines truncated] ${v}...`}async close(){await Promise.all([c(this,H,"f").stdout.close(),c(this,H,"f").stderr.close()])}}return ue=new WeakMap,H=new WeakMap,o})(),On=(()=>{class o{static{f(this,
"CommandStream")}constructor(e){it.add(this),this.start="",this.lineBreaks=0,ke.set(this,void 0),Oe.set(this,""),Y.set(this,void 0),_(this,ke,e,"f")}append(e){if(this.status!==void 0)return;let t=c(this,
Oe,"f")+e,n=new RegExp(`
?${c(this,ke,"f")}(\\d+)
`).exec(t),i=Nn(t,n?.index??t.length-`
${c(this,ke,"f")}255`.length);c(this,it,"m",Rt).call(this,i),_(this,Oe,n?"":t.slice(i.length),"f"),n&&(this.status=Number(n[1]))}end(e=""){c(this,it,"m",Rt).call(this,c(this,Oe,"f")+e)}async*texts(){yield this.
start,c(this,Y,"f")&&(await c(this,Y,"f").written,yield*(await c(this,Y,"f").file).createReadStream({start:0,encoding:"utf8"}))}async close(){let e=c(this,Y,"f");await e?.written.finally(async()=>(await e.
file).close()).catch(()=>{})}}return ke=new WeakMap,Oe=new WeakMap,Y=new WeakMap,it=new WeakSet,Rt=f(function(e){if(this.lineBreaks+=$n(e),this.start.length<=$t){this.start+=e;return}let t=_(this,Y,c(
this,Y,"f")??{file:Pi(),written:Promise.resolve(),bytes:0},"f");t.bytes>=Nt||(t.bytes+=Buffer.byteLength(e),t.written=t.written.then(async()=>(await t.file).appendFile(e)),t.written.catch(()=>this.close()))},
"_CommandStream_keep"),o})();async function Pi(){let o=u.join(ut.tmpdir(),`bash-output-${A.randomUUID()}`),s=await R.open(o,"wx+",ae);return await R.rm(o,{force:!0}).catch(()=>{}),s}f(Pi,"openNameless\
File");function $n(o){let s=0;for(let e=o.indexOf(`
`);e>=0;e=o.indexOf(`
`,e+1))s++;return s}f($n,"countLineBreaks");function Nn(o,s){return o.slice(0,Math.max(0,s)).replace(/[\ud800-\udbff]$/,"")}f(Nn,"startOf");var An=(()=>{class o{static{f(this,"SavedOutput")}constructor(e){
Te.set(this,void 0),B.set(this,void 0),Re.set(this,Promise.resolve()),_(this,Te,e,"f")}replace(e){let t=Nt;async function*n(){for(let r of e)for await(let a of r){let l=Buffer.byteLength(a),h=Buffer.alloc(
Math.min(l,t));if(yield h.subarray(0,h.write(a)),(t-=l)<0)return}}f(n,"bytesThatFit");let i=this.remove().then(async()=>{_(this,B,await R.mkdtemp(u.join(await R.realpath(ut.tmpdir()),"bash-output-")),
"f"),c(this,Te,"f").add(c(this,B,"f"));let r=u.join(c(this,B,"f"),`${A.randomUUID()}.txt`);return await R.writeFile(r,n(),{flag:"wx",mode:ae}),`${t<0?`First ${Nt>>20} MiB of output`:"Full output"} sav\
ed to: ${r} \u2014 use read with view_range to read specific portions. `});return _(this,Re,i.catch(()=>{}),"f"),i.catch(()=>this.remove().then(()=>""))}remove(){let e=c(this,Re,"f").then(async()=>{c(
this,B,"f")!==void 0&&(c(this,Te,"f").delete(c(this,B,"f")),await R.rm(c(this,B,"f"),{recursive:!0,force:!0}).catch(()=>{}),_(this,B,void 0,"f"))});return _(this,Re,e,"f")}}return Te=new WeakMap,B=new WeakMap,
Re=new WeakMap,o})();function Ci(o){se(o.unrestrictedPaths);let s=new Map,e=f(t=>{let n=s.get(t?.key);return n||s.set(t?.key,n=new Bi(o)),t?.signal.addEventListener("abort",n.kill,{once:!0}),n},"shell\
Of");return q({name:"bash",description:"Run a bash command in a persistent shell. State (cwd, env vars) persists across calls.",inputSchema:{type:"object",properties:{command:{type:"string",description:"\
The command to run"},restart:{type:"boolean",description:"Restart the persistent shell before running"},timeout_ms:{type:"integer",description:"Per-call timeout in milliseconds"}}},run:f(async({command:t,
restart:n,timeout_ms:i},r)=>{let a=e(r?._sessionThread),l=a.tail,h=Fe();a.tail=h.promise;try{await l}catch{}try{if(r?.signal?.throwIfAborted(),n&&await a.restart(),!t){if(n)return"bash session restart\
ed";throw new p("bash: command is required")}let d=i&&i>0?Math.min(i,At):At;return await a.run(t,d,r?.signal)}catch(d){throw d instanceof p?d:new p(`bash: ${d instanceof Error?d.message:String(d)}`)}finally{
h.resolve()}},"run"),close:f(async()=>{let t=[...s.values()].map(n=>n.kill());s.delete(void 0),await Promise.all(t)},"close")})}f(Ci,"betaBashTool");var xn="Call bash with restart set to true to start\
 a new one. It starts in the original working directory, without the old shell's variables, activated environments and background jobs.",Di=`[The shell is gone. ${xn}]`,Wi=`[This command did not run, \
because the shell is gone. ${xn}]`,Bi=(()=>{class o{static{f(this,"Shell")}constructor(e){this.tail=Promise.resolve(),me.set(this,void 0),Ie.set(this,void 0),we.set(this,void 0),this.kill=()=>(c(this,
we,"f")?.close(),c(this,Ie,"f").remove()),_(this,me,e,"f"),_(this,Ie,new An(Lt(e)),"f")}async run(e,t,n){let i=_(this,we,c(this,we,"f")??new In(c(this,me,"f").workdir,c(this,me,"f").env),"f");if(i.closed)
throw new p(Wi);let r=c(this,Ie,"f"),{output:a,exitCode:l}=await i.run(e,{timeoutMs:t,signal:n,savedOutput:r}),h=i.closed?`${a||"(no output)"}
${Di}`:a,d=await c(this,me,"f")._saveMemoryFiles?.(n);if(d&&(h=`${h||"(no output)"}
${d}`),l!==0)throw new p(h||"(no output)");return h}async restart(){await this.kill(),_(this,we,void 0,"f")}}return me=new WeakMap,Ie=new WeakMap,we=new WeakMap,o})();function Ui(o){return se(o.unrestrictedPaths),
q({name:"read",description:"Read a UTF-8 text, image, or PDF file relative to the workdir.",inputSchema:{type:"object",properties:{file_path:{type:"string"},view_range:{type:"array",items:{type:"integ\
er"},description:"[start_line, end_line] 1-indexed inclusive"}},required:["file_path"]},run:f(async({file_path:s,view_range:e})=>{if(!s)throw new p("read: file_path is required");let t=await ie("read",
Rn(o,s));if(e?.length&&e.length!==2)throw new p("read: view_range must be [start_line, end_line]");let n;try{let d=await R.stat(t);if(!d.isFile())throw new p(`read: ${s} is not a regular file`);let m=await zi(
t,s);if(m){if(e?.length)throw new p("read: view_range is not supported for image/PDF files");return await ji(t,s,d.size,m,o)}let{maxFileBytes:w=vi}=o;if(w!==null&&d.size>w){if(!e?.length)throw new p(`\
read: ${s} is ${d.size} bytes, exceeds ${w}-byte limit. Use the view_range parameter to read specific line ranges, e.g. view_range: [1, 500].`);let[v,y]=e;return await Hi(t,s,v,y,w)}n=Ln(await R.readFile(
t),s)}catch(d){throw d instanceof p?d:new p(`read: ${K(d,s)}`)}if(!e?.length)return n;let[i,r]=e,a=n.split(`
`),l=Math.max(0,i-1),h=r>0?r:a.length;return a.slice(l,h).join(`
`)},"run")})}f(Ui,"betaReadTool");async function ji(o,s,e,t,n){let{maxImageBase64Bytes:i=Mi,maxPdfBytes:r=ki,maxFileBytes:a}=n,l=Math.floor((i??1/0)/4)*3,h=Math.min(t==="application/pdf"?r??1/0:l,a??1/0);
if(e>h)throw new p(`read: ${s} is ${e} bytes, exceeds ${h}-byte limit for image/PDF files.`);let d=await R.readFile(o,"base64");return t==="application/pdf"?[{type:"document",source:{type:"base64",media_type:t,
data:d}}]:[{type:"image",source:{type:"base64",media_type:t,data:d}}]}f(ji,"readMedia");async function zi(o,s){if(![s,o].map(n=>u.extname(n).toLowerCase()).some(n=>Oi.includes(n)))return;let t=await R.
open(o);try{let{buffer:n,bytesRead:i}=await t.read(Buffer.alloc(12),0,12,0),r=n.toString("latin1",0,i);return r.startsWith(`\x89PNG\r

`)?"image/png":r.startsWith("\xFF\xD8\xFF")?"image/jpeg":r.startsWith("GIF87a")||r.startsWith("GIF89a")?"image/gif":r.startsWith("RIFF")&&r.startsWith("WEBP",8)?"image/webp":r.startsWith("%PDF-")?"app\
lication/pdf":void 0}finally{await t.close()}}f(zi,"sniffMediaType");function Ln(o,s){if(!ht.isUtf8(o))throw new p(`read: ${s}: not valid UTF-8 text (binary files are only supported for image/PDF exte\
nsions)`);return o.toString("utf8")}f(Ln,"decodeUtf8");async function Hi(o,s,e,t,n){let i=new Yi(s,e,t,n);if(i.rangeIsEmpty())return"";let r=E.createReadStream(o,{highWaterMark:Ti});try{for await(let a of r)
if(i.collectFrom(a),i.rangeIsCollected())break}finally{r.destroy()}return i.text()}f(Hi,"readRangeStreaming");var Yi=(()=>{class o{static{f(this,"LineRangeCollector")}constructor(e,t,n,i){st.add(this),
pe.set(this,void 0),rt.set(this,void 0),ot.set(this,void 0),ee.set(this,void 0),te.set(this,void 0),ye.set(this,void 0),ne.set(this,0),$e.set(this,[]),G.set(this,0),_(this,pe,e,"f"),_(this,rt,t,"f"),_(
this,ot,n,"f"),_(this,ee,Math.max(0,t-1),"f"),_(this,te,n>0?n:1/0,"f"),_(this,ye,i,"f")}rangeIsEmpty(){return c(this,te,"f")<=c(this,ee,"f")}rangeIsCollected(){return c(this,ne,"f")>=c(this,te,"f")}collectFrom(e){
var t;let n=0;for(;n<e.length&&!this.rangeIsCollected();){let i=e.indexOf(10,n),r=i<0?e.length:i;if(c(this,ne,"f")>=c(this,ee,"f")&&c(this,st,"m",Sn).call(this,e.subarray(n,r),i>=0),i<0)break;_(this,ne,
(t=c(this,ne,"f"),t++,t),"f"),n=i+1}}text(){return Ln(Buffer.concat(c(this,$e,"f"),c(this,G,"f")),c(this,pe,"f"))}}return pe=new WeakMap,rt=new WeakMap,ot=new WeakMap,ee=new WeakMap,te=new WeakMap,ye=
new WeakMap,ne=new WeakMap,$e=new WeakMap,G=new WeakMap,st=new WeakSet,Sn=f(function(e,t){if(c(this,$e,"f").push(e),_(this,G,c(this,G,"f")+e.length,"f"),t&&c(this,ne,"f")+1<c(this,te,"f")&&(c(this,$e,
"f").push(vn),_(this,G,c(this,G,"f")+vn.length,"f")),c(this,G,"f")>c(this,ye,"f"))throw c(this,st,"m",bn).call(this)},"_LineRangeCollector_collect"),bn=f(function(){return c(this,te,"f")-c(this,ee,"f")===
1?new p(`read: line ${c(this,ee,"f")+1} of ${c(this,pe,"f")} alone exceeds ${c(this,ye,"f")}-byte limit. The read tool cannot return part of a line, so view_range cannot narrow this further.`):new p(`\
read: view_range [${c(this,rt,"f")}, ${c(this,ot,"f")}] of ${c(this,pe,"f")} exceeds ${c(this,ye,"f")}-byte limit. Narrow the view_range to read a smaller portion.`)},"_LineRangeCollector_overLimitErr\
or"),o})();function Gi(o){return se(o.unrestrictedPaths),q({name:"write",description:"Write a UTF-8 text file relative to the workdir, creating parent directories as needed.",inputSchema:{type:"object",
properties:{file_path:{type:"string"},content:{type:"string"}},required:["file_path","content"]},run:f(async({file_path:s,content:e},t)=>{if(!s)throw new p("write: file_path is required");let n=await ie(
"write",at(o,s)),i=await ie("write",Tn(o,n));if(i!==void 0)throw new p(`write: ${s} is inside read-only directory ${i}`);try{await o._writeMemoryFile?.(n,e??"",{signal:t?.signal})||(await R.mkdir(u.dirname(
n),{recursive:!0,mode:X}),await mt(n,e??""))}catch(r){throw r instanceof p?new p(`write: ${s}: ${r.message}`):new p(`write: ${K(r,s)}`)}return`wrote ${Buffer.byteLength(e??"")} bytes to ${s}`},"run")})}
f(Gi,"betaWriteTool");function qi(o){return se(o.unrestrictedPaths),q({name:"edit",description:"Replace old_string with new_string in a file. old_string must be unique unless replace_all.",inputSchema:{
type:"object",properties:{file_path:{type:"string"},old_string:{type:"string"},new_string:{type:"string"},replace_all:{type:"boolean"}},required:["file_path","old_string","new_string"]},run:f(async({file_path:s,
old_string:e,new_string:t,replace_all:n},i)=>{if(!s)throw new p("edit: file_path is required");if(!e)throw new p("edit: old_string is required");let r=await ie("edit",at(o,s)),a=await ie("edit",Tn(o,r));
if(a!==void 0)throw new p(`edit: ${s} is inside read-only directory ${a}`);let{maxFileBytes:l=Ei}=o,h;try{let w=await R.stat(r);if(!w.isFile())throw new p(`edit: ${s} is not a regular file`);if(l!==null&&
w.size>l)throw new p(`edit: ${s} is ${w.size} bytes, exceeds ${l}-byte limit. The edit tool loads the whole file and cannot modify a file this large.`);let v=await R.readFile(r);if(!ht.isUtf8(v))throw new p(
`edit: ${s}: not valid UTF-8 text (cannot edit binary files)`);h=v.toString("utf8")}catch(w){throw w instanceof p?w:new p(`edit: ${K(w,s)}`)}let d=h.split(e).length-1;if(d===0)throw new p(`edit: old_s\
tring not found in ${s}`);if(n&&d>1&&l!==null){let w=Buffer.byteLength(h)+d*(Buffer.byteLength(t)-Buffer.byteLength(e));if(w>l)throw new p(`edit: ${d} replacements would make ${s} ${w} bytes, exceeds ${l}\
-byte limit.`)}let m;if(n)m=h.split(e).join(t);else{if(d>1)throw new p(`edit: old_string appears ${d} times in ${s} (must be unique)`);m=h.replace(e,()=>t)}try{await o._writeMemoryFile?.(r,m,{replacing:h,
signal:i?.signal})||await mt(r,m)}catch(w){throw w instanceof p?new p(`edit: ${s}: ${w.message}`):new p(`edit: write: ${K(w,s)}`)}return`edited ${s} (${n?d:1} replacement(s))`},"run")})}f(qi,"betaEdit\
Tool");function Xi(o){return o.split(/[\\/{},]/).includes("..")}f(Xi,"patternCanAscend");function Ki(o){return se(o.unrestrictedPaths),q({name:"glob",description:"Match files under the workdir against\
 a glob pattern. Results are mtime-sorted, newest first.",inputSchema:{type:"object",properties:{pattern:{type:"string"},path:{type:"string",description:"Directory to search in. Defaults to the workdi\
r."}},required:["pattern"]},run:f(async({pattern:s,path:e})=>{if(!s)throw new p("glob: pattern is required");if(u.isAbsolute(s))throw new p("glob: absolute pattern not permitted; pass a relative patte\
rn (and optionally path)");if(Xi(s))throw new p('glob: ".." is not permitted in the pattern');let t=e?await ie("glob",at(o,e)):u.resolve(o.workdir),n=e?t:await D(t),i=[],r=Fn;try{for await(let a of xi(
s,{cwd:t,withFileTypes:!0,exclude:f(l=>l.name===".git"||l.name==="node_modules","exclude")})){if(r--<=0)break;if(!a.isFile())continue;let l=u.join(a.parentPath,a.name),h;try{h=await R.realpath(l)}catch{
continue}if(!W(n,h))continue;let d=0;try{d=(await R.stat(l)).mtimeMs}catch{}i.push({path:l,mtime:d})}}catch(a){throw new p(`glob: ${a instanceof Error?a.message:String(a)}`)}return i.length===0?"no ma\
tches":(i.sort((a,l)=>l.mtime-a.mtime),i.slice(0,Ni).map(a=>a.path).join(`
`))},"run")})}f(Ki,"betaGlobTool");function Vi(o){return se(o.unrestrictedPaths),q({name:"grep",description:"Search file contents for a regex. Uses ripgrep if available, otherwise a built-in walker.",
inputSchema:{type:"object",properties:{pattern:{type:"string"},path:{type:"string"}},required:["pattern"]},run:f(async({pattern:s,path:e},t)=>{if(!s)throw new p("grep: pattern is required");let n=u.resolve(
o.workdir);e&&(n=await ie("grep",Rn(o,e)));let i=await Se("rg",[o.workdir,...o.allowedRoots??[]]);return i?Ji(i,s,n,t?.signal):Zi(s,n,t?.signal)},"run")})}f(Vi,"betaGrepTool");function Ji(o,s,e,t){return new Promise(
(n,i)=>{let r=oe.spawn(o,["--no-config","-n","--no-heading","-e",s,"--",e],{argv0:"rg",env:be(),...t?{signal:t}:{}});if(r.on("error",d=>{if(t?.aborted)return i(new p("grep: aborted"));i(new p(`grep: r\
g failed: ${d.message}`))}),r.pid===void 0)return;let a="",l="",h=!1;r.stdout.on("data",d=>{h||(a+=d,a.length>Ne&&(h=!0,a=a.slice(0,Ne),r.kill("SIGKILL")))}),r.stderr.on("data",d=>l+=d),r.on("close",d=>{
if(t?.aborted)return i(new p("grep: aborted"));if(h)return n(a+`
[output truncated at ${Ne} bytes]`);if(d===0)return n(a);if(d===1)return n("no matches");i(new p(`grep: rg failed: ${l||`exit ${d}`}`))})})}f(Ji,"runRipgrep");var xt=new Wt;for(let o=0;o<$i;o++)xt.push();
async function Zi(o,s,e){let t;try{t=new RegExp(o)}catch(y){throw new p(`grep: invalid regex: ${y instanceof Error?y.message:String(y)}`)}if(e?.aborted)throw new p("grep: aborted");let{done:n}=await xt.
next(e??void 0);if(n)throw new p("grep: aborted");let i=[],r=Ne,a=f(y=>(r-=y.length+1,r<0?(i.push(`[output truncated at ${Ne} bytes]`),!1):(i.push(y),!0)),"push"),l=new AbortController,h=C(e,l),d=setTimeout(
()=>l.abort(),It),m=ts(t,l.signal),w=f(y=>Qi(u.join(s,y),m,a,l.signal),"grepPath"),v=f(async()=>(await R.stat(s).catch(()=>null))?.isFile()?w(""):ss(s,"",w,l.signal),"search");try{if(await Promise.race(
[v(),dt.once(l.signal,"abort")]),e?.aborted)throw new p("grep: aborted");if(l.signal.aborted){if(i.length===0)throw new p(`grep: timed out after ${It/1e3}s`);i.push(`[the search was cut short after ${It}\
 ms]`)}}finally{clearTimeout(d),h(),l.abort(),xt.push()}return i.length===0?"no matches":i.join(`
`)}f(Zi,"runWalkGrep");async function Qi(o,s,e,t){let n=E.createReadStream(o,{encoding:"utf8"});n.on("error",()=>{});let i=jt.createInterface({input:n,crlfDelay:1/0,signal:t});n.on("data",r=>{r.includes(
"\0")&&i.close()});try{for await(let{numbers:r,lines:a}of es(i)){let l=await s(a);for(let[h,d]of a.entries())if(l[h]&&!e(`${o}:${r[h]}:${d}`))return!1;if(l.length<a.length)break}}finally{i.close(),n.destroy()}
return!0}f(Qi,"grepFile");async function*es(o){let s=0,e=[],t=[];try{for await(let n of o)s++,!(n.length>Ri)&&(e.push(s),!(t.push(n)<Ii)&&(yield{numbers:e,lines:t},e=[],t=[]))}catch{}t.length>0&&(yield{
numbers:e,lines:t})}f(es,"lineBatches");function ts(o,s){let e=Fe(),t=f(r=>{e.promise.catch(()=>{}),e.reject(Object.assign(new p(`grep: search failed: ${r.message}`),{cause:r}))},"fail"),n=f(async()=>{
try{let r=new Ht.Worker(ns,{eval:!0,workerData:o.source,env:{},execArgv:[],stdout:!0,stderr:!0,resourceLimits:{stackSizeMb:8}});return s.addEventListener("abort",()=>{r.terminate()},{once:!0}),r.on("m\
essage",a=>{e.resolve(a),e=Fe()}),r.on("error",t),r.on("exit",a=>t(new k(`worker exited with code ${a}`))),await e.promise,r}catch{return null}},"start"),i;return async r=>{if(s.aborted)return[];let a=await(i??
(i=n()));if(s.aborted)return[];if(a)return a.postMessage(r),e.promise;let l=[];try{for(let h of r)l.push(o.test(h))}catch{}return l}}f(ts,"lineMatcher");var ns=`
const { parentPort, workerData } = require('node:worker_threads');
let re;
parentPort.on('message', (lines) => {
  re ??= new RegExp(workerData);
  const matched = [];
  try {
    for (const line of lines) matched.push(re.test(line));
  } catch {}
  parentPort.postMessage(matched);
});
parentPort.postMessage([]);
`,is=40,Fn=5e4;async function ss(o,s,e,t){let n=Fn;async function i(r,a){if(a>is)return!0;if(t?.aborted)return!1;let l;try{l=await R.readdir(u.join(o,r),{withFileTypes:!0})}catch{return!0}for(let h of l){
if(h.name===".git"||h.name==="node_modules")continue;if(n--<=0||t?.aborted)return!1;let d=r?u.join(r,h.name):h.name;if(h.isDirectory()){if(!await i(d,a+1))return!1}else if(h.isFile()&&await e(d)===!1)
return!1}return!0}f(i,"inner"),await i(s,0)}f(ss,"walk");export{Ks as BashSession,Ai as BashTimeoutError,De as DEFAULT_MEMORY_SYNC_INTERVAL_MS,F as MARKER_PATH,Qe as MEMORY_FLUSH_TIMEOUT_MS,Bt as MIN_MEMORY_SYNC_INTERVAL_MS,fe as SessionMemoryError,Si as SessionMemoryStores,
Xs as betaAgentToolset20260401,Ci as betaBashTool,qi as betaEditTool,Ki as betaGlobTool,Vi as betaGrepTool,Ui as betaReadTool,Gi as betaWriteTool,Kn as extractSkillArchive,at as resolvePath,Wn as setupSkills};
