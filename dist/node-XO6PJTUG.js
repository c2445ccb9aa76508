import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buffer,child_process,crypto,events,fs,os,path,readline,stream,worker_threads}from"./chunk-PQKW36ZR.js";import"./chunk-G2ZWAYCD.js";import{APIError,AnthropicError,AsyncQueue,ConflictError,
DEFAULT_MEMORY_SYNC_INTERVAL_MS,MIN_MEMORY_SYNC_INTERVAL_MS,ToolError,__classPrivateFieldGet,__classPrivateFieldSet,castToError,checkJSON,checkMemorySyncInterval,encodeUTF8,is4xx,isStatus,iterBody,linkAbort,
loggerFor,promiseWithResolvers,readEnv,settledOrAborted,sleep,withDeadline}from"./chunk-V6QKOD4P.js";import"./chunk-XN54W7DK.js";import"./chunk-7MCK5CV7.js";function betaTool(options){let{name,inputSchema,description,run,...extraProps}=options;if(inputSchema.type!=="object")throw new Error(`JSON schema for tool "${name}" must be an object, but got ${inputSchema.
type}`);return{...extraProps,type:"custom",name,input_schema:inputSchema,description,run,parse:content=>content}}var DIR_CREATE_MODE=448,FILE_CREATE_MODE=384;function isWithin(root,p){let from=path.resolve(root),to=path.resolve(p);return to===from||to.startsWith(from.endsWith(path.sep)?from:from+path.sep)}function isWithinAnyCase(root,p){
let rel=path.relative(root,p);return rel===""||!rel.startsWith(".."+path.sep)&&rel!==".."&&!path.isAbsolute(rel)}function isWithinFolded(root,p){let names=dir=>path.resolve(dir).split(path.sep).map(fold).
filter(name=>name!==""&&name!=="."),[outer,inner]=[names(root),names(p)];return isWithin(root,p)||[...outer,...inner].includes("..")||outer.every((name,i)=>name===inner[i])}var IGNORED_BY_HFS=/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
function fold(name){return name.replace(IGNORED_BY_HFS,"").toLowerCase().toUpperCase().normalize("NFC")}async function isInside(root,p,configuredRoot=root){if(isWithinAnyCase(root,p))return!0;try{for(let folder=p;;folder=
path.dirname(folder)){if(await isSameFile(folder,root))return!0;if(folder===path.dirname(folder))return!1}}catch(e){throw new ToolError(fsErrorMessage(e,`cannot check ${configuredRoot}`))}}async function isSameFile(a,b){
let[idA,idB]=[await fileID(a),await fileID(b)];if(idA==="unknown"||idB==="unknown"||idA==="missing"&&idB==="missing")return fold(a)===fold(b);if(idA===idB)return!0;if(idA==="missing"||idB==="missing"||
fold(a)!==fold(b))return!1;for(;a!==path.dirname(a);a=path.dirname(a),b=path.dirname(b)){let[nameA,nameB]=[path.basename(a),path.basename(b)];if(nameA===nameB)continue;let listed=await fs.promises.readdir(
path.dirname(a));if(listed.includes(nameA)&&listed.includes(nameB))return!1}return!0}async function fileID(p){try{let{dev,ino}=await fs.promises.lstat(p,{bigint:!0});return ino===0n||BigInt.asIntN(64,
ino)===-1n?"unknown":`${dev}:${ino}`}catch(e){if(["ENOENT","ENOTDIR"].includes(errnoCode(e)??""))return"missing";throw e}}async function containingRoot(roots,target,contains=isWithin){for(let root of roots)
if(await contains(await canonicalize(path.resolve(root)),target,root))return root}var MAX_SYMLINK_HOPS=40;function errnoCode(err){let code=err?.code;return typeof code=="string"?code:void 0}async function canonicalize(abs){
let tail=[],prefix=abs,hops=0;for(;;){let real;try{real=await fs.promises.realpath(prefix)}catch(realpathErr){let isLink;try{isLink=(await fs.promises.lstat(prefix)).isSymbolicLink()}catch(lstatErr){let code=errnoCode(
lstatErr);if(code!=="ENOENT"&&code!=="ENOTDIR")throw lstatErr;let parent2=path.dirname(prefix);if(parent2===prefix)throw lstatErr;tail.push(path.basename(prefix)),prefix=parent2;continue}if(!isLink)throw realpathErr;
if(++hops>MAX_SYMLINK_HOPS)throw Object.assign(new Error("too many levels of symbolic links"),{code:"ELOOP"});let parent=await fs.promises.realpath(path.dirname(prefix));prefix=path.resolve(parent,await fs.
promises.readlink(prefix),...tail.splice(0).reverse());continue}return tail.length?path.join(real,...tail.reverse()):real}}async function confineToRoot(root,p,opts){let allowedRoots=opts?.allowedRoots??
[],realRoot=await canonicalize(path.resolve(root)),real;try{real=await canonicalize(path.resolve(realRoot,p))}catch(err){throw new ToolError(fsErrorMessage(err,`path ${JSON.stringify(p)}`))}if(isWithin(
realRoot,real)||await containingRoot(allowedRoots,real)!==void 0)return real;let permitted=allowedRoots.length?"the session's working directory and its other permitted directories":"the session's work\
ing directory";throw new ToolError(`path ${JSON.stringify(p)} is outside ${permitted}`)}async function atomicWriteFile(targetPath,content){let dir=path.dirname(targetPath),tempPath=path.join(dir,`.tmp\
-${process.pid}-${crypto.randomUUID()}`),existingMode=await fs.promises.stat(targetPath).then(st=>st.mode&511,()=>{}),handle;try{handle=await fs.promises.open(tempPath,"wx",FILE_CREATE_MODE),existingMode!==
void 0&&await handle.chmod(existingMode),await handle.writeFile(content,"utf-8"),await handle.sync(),await handle.close(),handle=void 0,await fs.promises.rename(tempPath,targetPath)}catch(err){throw handle&&
await handle.close().catch(()=>{}),await fs.promises.unlink(tempPath).catch(()=>{}),err}}function fsErrorMessage(err,file){let code=errnoCode(err);switch(code){case"ENOENT":return`${file}: no such fil\
e or directory`;case"EACCES":case"EPERM":return`${file}: permission denied`;case"ENOTDIR":return`${file}: not a directory`;case"EISDIR":return`${file}: is a directory`;case"ELOOP":return`${file}: too \
many levels of symbolic links`;case"ENAMETOOLONG":return`${file}: file name too long`;case"ENOSPC":return`${file}: no space left on device`;case"EMFILE":case"ENFILE":return`${file}: too many open file\
s`;default:return`${file}: ${code!==void 0?`i/o error (${code})`:"i/o error"}`}}async function findExecutable(name,notInside=[],searchPath=readEnv("PATH")??""){for(let dir of absolutePathEntries(searchPath)){
let candidate=path.join(dir,name);try{if(await fs.promises.access(candidate,fs.constants.X_OK),!(await fs.promises.stat(candidate)).isFile())continue;if(notInside.length===0)return candidate;let real=await fs.
promises.realpath(candidate);if(await containingRoot(notInside,real,isWithinFolded)===void 0)return real}catch{}}return null}async function searchPathOutside(notInside,helpers){let resolve=p=>fs.promises.
realpath(p).catch(()=>{}),isInside2=async(real,contains=isWithinFolded)=>await containingRoot(notInside,real,contains)!==void 0,outside=null;nextEntry:for(let dir of absolutePathEntries(readEnv("PATH")??
"")){let real=await resolve(dir);if(!await isInside2(real??await canonicalize(dir).catch(()=>dir),isWithin)&&(outside??(outside=[]),!(real===void 0||real.includes(path.delimiter)||await isInside2(real)))){
for(let name of helpers){let helper=await resolve(path.join(real,name));if(helper!==void 0&&await isInside2(helper))continue nextEntry}outside.push(real)}}return outside&&outside.join(path.delimiter)}
function absolutePathEntries(searchPath){return searchPath.split(path.delimiter).filter(dir=>path.isAbsolute(dir)&&path.resolve(dir)===path.join(dir,"."))}function scrubbedShellEnv(){let env={};for(let[
key,value]of Object.entries(process.env))key.toUpperCase().startsWith("ANTHROPIC_")||(env[key]=value);return env}var fs2=fs.promises;async function setupSkills(ctx,signal){let{client,sessionId}=ctx;if(!client)return async()=>{};let log=loggerFor(client),session=ctx.session;if(!session){if(sessionId===void 0)return async()=>{};
log.warn("AgentToolContext.sessionId is deprecated and costs an extra session fetch; fetch the session once and set `session` instead",{component:"agent-tool-context"}),session=await client.beta.sessions.
retrieve(sessionId)}let skillsRoot=path.resolve(ctx.workdir,"skills"),created=[];for(let skill of skillsWithSubagents(session.agent))try{let params={skill_id:skill.skill_id},version=await client.beta.
skills.versions.retrieve(skill.version,params,{signal}),dirname=path.basename(version.name.trim());(dirname===""||dirname==="."||dirname==="..")&&(dirname=skill.skill_id);let dest=path.resolve(skillsRoot,
dirname);if(dest!==skillsRoot&&!dest.startsWith(skillsRoot+path.sep)){log.warn("skill name escapes the skills dir; skipping",{component:"agent-tool-context",name:version.name});continue}if(await isAmong(
dest,created)){log.warn(`an earlier skill has the name ${JSON.stringify(version.name)}; skipping`,{component:"agent-tool-context",skill_id:skill.skill_id});continue}let resp=await client.beta.skills.versions.
download(version.id,params,{signal});await extractAndReplace(resp,dest,[ctx.workdir,...ctx.allowedRoots??[]]),created.push(dest),log.info("downloaded skill",{component:"agent-tool-context",skill_id:skill.
skill_id,version:version.id,dest})}catch(e){if(signal?.aborted)break;log.warn("failed to download skill",{component:"agent-tool-context",skill_id:skill.skill_id,error:String(e)})}return async()=>{for(let dest of created)
await fs2.rm(dest,{recursive:!0,force:!0}).catch(e=>{log.warn("failed to clean up skill",{component:"agent-tool-context",dest,error:String(e)})})}}function skillsWithSubagents({skills,multiagent}){let subagents=multiagent?.
type==="coordinator"?multiagent.agents:multiagent?.type==="multiagent_20261001"?[multiagent.subagents,multiagent.workflows].flatMap(member=>member.type==="enabled"?member.predefined_agents:[]):[],all=[
...skills,...subagents.flatMap(agent=>agent.type==="agent"?agent.skills:[])];return all.filter((skill,i)=>all.findIndex(({skill_id})=>skill_id===skill.skill_id)===i)}async function isAmong(file,others){
for(let other of others)try{let[a,b]=[await fs2.lstat(file,{bigint:!0}),await fs2.lstat(other,{bigint:!0})];if(a.dev===b.dev&&a.ino===b.ino)return!0}catch(e){if(errnoCode(e)!=="ENOENT")throw e}return!1}
async function extractAndReplace(resp,dest,toolsNotInside){await fs2.mkdir(path.dirname(dest),{recursive:!0,mode:DIR_CREATE_MODE});let work=await fs2.mkdtemp(path.join(path.dirname(dest),".skill-"));try{
let stage=path.join(work,"stage");await fs2.mkdir(stage,{mode:DIR_CREATE_MODE}),await extractArchive(resp,stage,toolsNotInside),await fs2.rename(dest,path.join(work,"replaced")).catch(async e=>{if(errnoCode(
e)==="EXDEV")await fs2.rm(dest,{recursive:!0,force:!0});else if(errnoCode(e)!=="ENOENT")throw e}),await fs2.rename(stage,dest)}finally{await fs2.rm(work,{recursive:!0,force:!0})}}function assertSafeMemberNames(names){
for(let raw of names){let entry=raw.trim();if(entry&&(path.isAbsolute(entry)||entry.split(/[\\/]/).includes("..")))throw new AnthropicError(`refusing to extract unsafe archive member: ${entry}`)}}var INCONSISTENT_LISTING="\
skill archive listing is inconsistent; refusing to extract",PLAIN_TYPE_CHARS={unzip:new Set(["-","d","?"]),tar:new Set(["-","d","C"])};function listingLines(listing){let lines=listing.split(`
`);return lines[lines.length-1]===""&&lines.pop(),lines}function canExcludeVerbatim(cmd,name){return/^[\x20-\x7E]+$/.test(name)&&!/[\\^#]/.test(name)&&!(cmd==="unzip"&&name.startsWith("-"))}function classifyArchiveListing(cmd,names,typed){
let nameLines=listingLines(names),typedLines=listingLines(typed);if(nameLines.length!==typedLines.length)throw new AnthropicError(INCONSISTENT_LISTING);let plain=[],special=[];return nameLines.forEach(
(name,i)=>{if(PLAIN_TYPE_CHARS[cmd].has(typedLines[i].charAt(0))){plain.push(name);return}if(!canExcludeVerbatim(cmd,name))throw new AnthropicError(`refusing to extract archive: cannot safely exclude \
member ${JSON.stringify(name)}`);special.push(name)}),{plain,special}}async function assertOnlyPlainEntries(dir){for(let entry of await fs2.readdir(dir,{withFileTypes:!0}))if(entry.isDirectory())await assertOnlyPlainEntries(
path.join(dir,entry.name));else if(!entry.isFile())throw new AnthropicError(INCONSISTENT_LISTING)}async function normalizeEntryModes(dir){await fs2.chmod(dir,DIR_CREATE_MODE);for(let entry of await fs2.
readdir(dir,{withFileTypes:!0})){let entryPath=path.join(dir,entry.name);if(entry.isDirectory())await normalizeEntryModes(entryPath);else if(entry.isFile()){let{mode,nlink}=await fs2.lstat(entryPath);
if(nlink>1)throw new AnthropicError(INCONSISTENT_LISTING);await fs2.chmod(entryPath,mode&73?493:420)}}}var ARCHIVE_TOOL_OUTPUT_LIMIT=1024*1024,ARCHIVE_TOOL_HELPERS=["bzip2","compress","grzip","gzip","\
lrzip","lz4","lzip","lzma","lzop","xz","zstd"];async function runArchiveTool(cmd,args,notInside){let onWindows=process.platform==="win32",name=onWindows?`${cmd}.exe`:cmd,helpers=ARCHIVE_TOOL_HELPERS.flatMap(
helper=>onWindows?[helper,`${helper}.exe`]:[helper]),searchPath=notInside.length>0?await searchPathOutside(notInside,helpers):null,file=searchPath===null?await findExecutable(name):await findExecutable(
name,notInside,searchPath);if(!file)throw new AnthropicError(`skill extraction requires the \`${cmd}\` command, but it was not found on PATH`+(searchPath===null?"":" outside `workdir` and `allowedRoot\
s`"));let env=scrubbedShellEnv();return searchPath!==null&&(env.PATH=searchPath),new Promise((resolve,reject)=>{let proc=child_process.spawn(file,args,{argv0:cmd,cwd:path.dirname(file),env});if(proc.on(
"error",reject),proc.pid===void 0)return;let output={stdout:"",stderr:""},overLimit=!1;for(let pipe of["stdout","stderr"])proc[pipe].setEncoding("utf8").on("data",chunk=>{output[pipe]+=chunk,!(output[pipe].
length<=ARCHIVE_TOOL_OUTPUT_LIMIT)&&(overLimit=!0,proc.kill())});proc.on("close",(code,signal)=>{overLimit?reject(new AnthropicError(`skill archive lists too many members: \`${cmd}\` printed more than ${ARCHIVE_TOOL_OUTPUT_LIMIT}\
 characters`)):code!==0?reject(new AnthropicError(`\`${cmd}\` failed (${signal??`exit ${code}`}): ${output.stderr.trim()}`)):resolve(output.stdout)})})}function archiveTopDir(names){let top,nested=!1;
for(let raw of names){let parts=raw.trim().split("/").filter(p=>p!==""&&p!==".");if(parts.length===0)continue;let first=parts[0];if(top===void 0)top=first;else if(first!==top)return"";parts.length>1&&
(nested=!0)}return top!==void 0&&nested?top:""}async function extractSkillArchive(resp,dest){await extractArchive(resp,dest,[])}async function extractArchive(resp,dest,toolsNotInside){if(dest=path.resolve(
dest),!resp.body)throw new AnthropicError("skill download response had no body");let work=await fs2.mkdtemp(path.join(path.dirname(dest),".skill-stage-"));try{let tmp=path.join(work,"archive"),stage=path.
join(work,"stage");await stream.promises.pipeline(iterBody(resp.body),fs.createWriteStream(tmp,{flags:"wx",mode:FILE_CREATE_MODE}));let head=await readHead(tmp,4),isZip=head.length>=4&&head[0]===80&&head[1]===
75&&head[2]===3&&head[3]===4,archiveCmd=isZip?"unzip":"tar",names=await runArchiveTool(archiveCmd,isZip?["-Z1",tmp]:["-tf",tmp],toolsNotInside),typed=await runArchiveTool(archiveCmd,isZip?["-Z","--h",
"--t",tmp]:["-tvf",tmp],toolsNotInside),{plain,special}=classifyArchiveListing(archiveCmd,names,typed);assertSafeMemberNames([...plain,...special]);let top=archiveTopDir(plain);await fs2.mkdir(stage,{
mode:DIR_CREATE_MODE}),plain.length>0&&await runArchiveTool(archiveCmd,await extractArgs(archiveCmd,tmp,stage,special,path.join(work,"exclude")),toolsNotInside),await assertOnlyPlainEntries(stage),await normalizeEntryModes(
stage);let srcRoot=top?path.join(stage,top):stage,entries=await fs2.readdir(srcRoot).catch(e=>{throw errnoCode(e)==="ENOENT"?new AnthropicError(INCONSISTENT_LISTING):e});for(let entry of entries)await fs2.
rename(path.join(srcRoot,entry),path.join(dest,entry))}finally{await fs2.rm(work,{recursive:!0,force:!0})}}async function extractArgs(cmd,archive,stage,special,excludeFile){let patterns=special.map(name=>name.
replace(/[*?[\\]/g,"\\$&"));if(cmd==="unzip")return["-oq",archive,"-d",stage,...patterns.length>0?["-x",...patterns]:[]];let args=["-xf",archive,"-C",stage,"--no-same-owner","--no-same-permissions"];return patterns.
length===0?args:(await fs2.writeFile(excludeFile,patterns.join(`
`)+`
`,{flag:"wx",mode:384}),[...args,"-X",excludeFile])}async function readHead(file,n){let handle=await fs2.open(file,"r");try{let buf=Buffer.alloc(n),{bytesRead}=await handle.read(buf,0,n,0);return buf.
subarray(0,bytesRead)}finally{await handle.close()}}var fsp=fs.promises,C=fs.constants,OWNER_ONLY_DIR_MODE=448,OWNER_ONLY_FILE_MODE=384,OWNER_ONLY_EXEC_MODE=448,O_NOFOLLOW=C.O_NOFOLLOW??0,O_NONBLOCK=C.O_NONBLOCK??0,FileStoreError=(()=>{class FileStoreError2 extends Error{constructor(reason,relPath){
super(`path ${JSON.stringify(relPath)} ${reason}`),this.name="FileStoreError",this.reason=reason,this.relPath=relPath}}return FileStoreError2.ESCAPES_ROOT="escapes the store root",FileStoreError2.IS_A_SYMLINK=
"is a symlink",FileStoreError2.NOT_A_FILE="is not a regular file",FileStoreError2.NOT_A_DIRECTORY="is not a directory",FileStoreError2.NOT_UTF8="is not valid utf-8",FileStoreError2.MOVE_DESTINATION_EXISTS=
"already exists",FileStoreError2})();function isPathLegal(p){return p.startsWith("/")&&!p.split("/").includes("..")}var FileStore=(()=>{class FileStore2{constructor(root,removedOnDispose,utf8Only=!1){this.hashes=new Map,this.rootPath=root,
this.removedOnDispose=removedOnDispose,this.decoder=utf8Only?new TextDecoder("utf-8",{fatal:!0}):void 0}static async open(root,opts){if(!platformSupported())throw new Error("FileStore requires O_NOFOL\
LOW support on this platform");let removedOnDispose=!1;try{await fsp.lstat(root)}catch(e){if(e.code!=="ENOENT")throw e;removedOnDispose=!0}return new FileStore2(path.resolve(root),removedOnDispose,opts?.
utf8??!1)}async createRoot(){await makeDirAndAncestors(this.rootPath)}root(){return{path:this.rootPath,removedOnDispose:this.removedOnDispose}}async dispose(){this.removedOnDispose&&await fsp.rm(this.
rootPath,{recursive:!0,force:!0})}async put(relPath,data,opts){let tail=relPath.replace(/\\/g,"/");if(tail.endsWith("/")||tail.endsWith("/.")||tail===""||tail===".")throw new FileStoreError(FileStoreError.
NOT_A_FILE,relPath);let dest=this.resolveUnderRoot(relPath),payload=typeof data=="string"?encodeUTF8(data):data;this.requireUtf8(relPath,payload),await makeDirsBelowRoot(this.rootPath,path.dirname(dest)),
await replaceViaTemp(dest,payload,opts?.executable??!1)}async get(relPath){let dest=this.resolveUnderRoot(relPath),handle;try{handle=await openRegularFile(relPath,dest)}catch(e){if(e.code==="ENOENT")return null;
throw e}let data;try{let buf=await handle.readFile();data=new Uint8Array(buf.buffer,buf.byteOffset,buf.byteLength)}finally{await handle.close()}return this.requireUtf8(relPath,data),data}async ls(under="\
/"){let base=this.resolveUnderRoot(under);return new Set((await filenamesInDir(this.rootPath,under,base)).map(([rel])=>rel))}async findSymlinks(under="/"){let base=this.resolveUnderRoot(under);return symlinksInDir(
this.rootPath,under,base)}async hashtree(under="/"){let base=this.resolveUnderRoot(under),walkStartNs=_internals.nowNs(),out=Object.create(null);for(let[rel,full]of await filenamesInDir(this.rootPath,
under,base)){let sha=await this.hashViaCache(rel,full,walkStartNs);sha!==null&&(out[rel]=sha)}return out}async hashFile(relPath){let dest=this.resolveUnderRoot(relPath),st;try{st=await fsp.lstat(dest,
{bigint:!0})}catch(e){if(e.code==="ENOENT")return null;throw e}if(st.isSymbolicLink())throw new FileStoreError(FileStoreError.IS_A_SYMLINK,relPath);if(!st.isFile())throw new FileStoreError(FileStoreError.
NOT_A_FILE,relPath);let rel=path.relative(this.rootPath,dest).split(path.sep).join("/");return this.hashViaCache(rel,dest,_internals.nowNs())}async move(src,dst){let s=this.resolveUnderRoot(src),d=this.
resolveUnderRoot(dst);if(s===this.rootPath||d===this.rootPath)return;if(await fsp.stat(d).then(()=>!0,()=>!1))throw new FileStoreError(FileStoreError.MOVE_DESTINATION_EXISTS,dst);await makeDirsBelowRoot(
this.rootPath,path.dirname(d)),await fsp.rename(s,d)}async remove(relPath){let dest=this.resolveUnderRoot(relPath);if(dest===this.rootPath)return;let st;try{st=await fsp.lstat(dest,{bigint:!0})}catch(e){
if(e.code==="ENOENT")return;throw e}if(st.isDirectory())await fsp.rm(dest,{recursive:!0,force:!0});else try{await fsp.unlink(dest)}catch(e){if(e.code!=="ENOENT")throw e}}resolveUnderRoot(relPath){let parts=partsOf(
relPath);if(parts.includes(".."))throw new FileStoreError(FileStoreError.ESCAPES_ROOT,relPath);return parts.length===0?this.rootPath:path.join(this.rootPath,...parts)}requireUtf8(relPath,data){if(this.
decoder)try{this.decoder.decode(data)}catch{throw new FileStoreError(FileStoreError.NOT_UTF8,relPath)}}async hashViaCache(rel,full,walkStartNs){let st;try{st=await fsp.lstat(full,{bigint:!0})}catch(e){
if(e.code==="ENOENT")return null;throw e}if(!st.isFile())return null;let cached=this.hashes.get(rel),sha;if(cached!==void 0&&unchangedSinceHashed(cached,st))sha=cached.sha;else try{sha=await _internals.
hashFile(full)}catch(e){let code=e.code;if(code==="ENOENT"||e instanceof FileStoreError||code==="ELOOP"||code==="EMLINK")return null;throw e}return oldEnoughToCache(st,walkStartNs)&&this.hashes.set(rel,
{mtimeNs:st.mtimeNs,ctimeNs:st.ctimeNs,size:st.size,sha}),sha}}return FileStore2.isPathLegal=isPathLegal,FileStore2})();function partsOf(relPath){return relPath.replace(/\\/g,"/").split("/").filter(p=>p!==
""&&p!==".")}function platformSupported(){return O_NOFOLLOW!==0}async function makeDirAndAncestors(dir){let missing=[],current=dir;for(;;){try{await fsp.stat(current);break}catch(e){let code=e.code;if(code!==
"ENOENT"&&code!=="ENOTDIR"&&code!=="ELOOP")throw e}missing.push(current);let parent=path.dirname(current);if(parent===current)break;current=parent}for(let directory of missing.reverse())try{await fsp.
mkdir(directory,{mode:OWNER_ONLY_DIR_MODE})}catch(e){if(e.code!=="EEXIST")throw e}}async function makeDirsBelowRoot(root,dir){let below=path.relative(root,dir);if(below==="")return;let current=root;for(let part of below.
split(path.sep)){current=path.join(current,part);try{await fsp.mkdir(current,{mode:OWNER_ONLY_DIR_MODE})}catch(e){if(e.code!=="EEXIST")throw e}}}async function replaceViaTemp(dest,data,isExecutable){let mode=isExecutable?
OWNER_ONLY_EXEC_MODE:OWNER_ONLY_FILE_MODE,tmp=path.join(path.dirname(dest),`.fs-${crypto.randomBytes(8).toString("hex")}.tmp`),handle;try{handle=await fsp.open(tmp,C.O_WRONLY|C.O_CREAT|C.O_EXCL|O_NOFOLLOW,
mode),await handle.writeFile(data),await handle.close(),handle=void 0,await fsp.rename(tmp,dest)}catch(err){throw handle&&await handle.close().catch(()=>{}),await fsp.unlink(tmp).catch(()=>{}),err}}async function openRegularFile(relPath,dest){
let handle;try{handle=await fsp.open(dest,C.O_RDONLY|O_NOFOLLOW|O_NONBLOCK)}catch(e){let code=e.code;throw code==="ELOOP"||code==="EMLINK"?new FileStoreError(FileStoreError.IS_A_SYMLINK,relPath):e}try{
if(!(await handle.stat()).isFile())throw new FileStoreError(FileStoreError.NOT_A_FILE,relPath)}catch(e){throw await handle.close().catch(()=>{}),e}return handle}async function hashFile(full){let digest=crypto.
createHash("sha256"),handle=await openRegularFile(path.basename(full),full),buf=new Uint8Array(1024*1024);try{for(;;){let{bytesRead}=await handle.read(buf,0,buf.length);if(bytesRead===0)break;digest.update(
buf.subarray(0,bytesRead))}}finally{await handle.close()}return digest.digest("hex")}async function filenamesInDir(root,under,base){if(!await requireDir(under,base))return[];let out=[];return await walk(
base,(full,entry)=>{entry.isFile()&&out.push([path.relative(root,full).split(path.sep).join("/"),full])}),out.sort(),out}async function symlinksInDir(root,under,base){let relOf=full=>path.relative(root,
full).split(path.sep).join("/"),st;try{st=await fsp.lstat(base,{bigint:!0})}catch(e){let code=e.code;if(code==="ENOENT"||code==="ENOTDIR")return new Set;throw e}if(st.isSymbolicLink())return new Set([
relOf(base)]);if(!st.isDirectory())throw new FileStoreError(FileStoreError.NOT_A_DIRECTORY,under);let out=new Set;return await walk(base,(full,entry)=>{entry.isSymbolicLink()&&out.add(relOf(full))}),out}
async function requireDir(under,base){let st;try{st=await fsp.lstat(base,{bigint:!0})}catch(e){let code=e.code;if(code==="ENOENT"||code==="ENOTDIR")return!1;throw e}if(!st.isDirectory())throw new FileStoreError(
FileStoreError.NOT_A_DIRECTORY,under);return!0}async function walk(base,visit){let stack=[base];for(;stack.length;){let dir=stack.pop(),entries;try{entries=await fsp.readdir(dir,{withFileTypes:!0})}catch(e){
if(e.code==="ENOENT")continue;throw e}for(let entry of entries){let full=path.join(dir,entry.name);visit(full,entry),entry.isDirectory()&&!entry.isSymbolicLink()&&stack.push(full)}}}function unchangedSinceHashed(cached,st){
return st.mtimeNs===cached.mtimeNs&&st.ctimeNs===cached.ctimeNs&&st.size===cached.size}function oldEnoughToCache(st,walkStartNs){return(st.mtimeNs>st.ctimeNs?st.mtimeNs:st.ctimeNs)<walkStartNs-_internals.
timestampTrustMarginNs}var TIMESTAMP_TRUST_MARGIN_NS=2000000000n,_internals={hashFile,timestampTrustMarginNs:TIMESTAMP_TRUST_MARGIN_NS,nowNs:()=>BigInt(Date.now())*1000000n},LocalFileStore=FileStore,asyncDispose=Symbol.
asyncDispose;asyncDispose&&Object.defineProperty(FileStore.prototype,asyncDispose,{value:FileStore.prototype.dispose,configurable:!0,writable:!0});var _SessionMemoryStores_instances,_SessionMemoryStores_client,_SessionMemoryStores_workdir,_SessionMemoryStores_syncIntervalMs,_SessionMemoryStores_syncDeletions,_SessionMemoryStores_log,_SessionMemoryStores_lastSyncAt,
_SessionMemoryStores_finished,_SessionMemoryStores_stores,_SessionMemoryStores_unsaved,_SessionMemoryStores_storeRoot,_SessionMemoryStores_scanMarker,_SessionMemoryStores_syncStore,_SessionMemoryStores_save,
_SessionMemoryStores_findUnsaved,_SessionMemoryStores_flushStore,_SessionMemoryStores_recover,_SessionMemoryStores_listAndSettle,_SessionMemoryStores_stampAndPull,_SessionMemoryStores_syncPath,_SessionMemoryStores_removeLocal,
_SessionMemoryStores_write,_SessionMemoryStores_pullAll,_SessionMemoryStores_uploadAll,_SessionMemoryStores_listMemories,_SessionMemoryStores_upload,_SessionMemoryStores_send,_SessionMemoryStores_corroboratedDelete,
_SessionMemoryStores_deleteRemote,MEMORY_FLUSH_TIMEOUT_MS=3e4,MARKER_PATH=".anthropic-memory-store",MARKER_VERSION=1;function isMarker(rel){return fold(partsOf(rel).join("/"))===fold(MARKER_PATH)}function markerSha(memoryStoreId){
return sha256(`version ${MARKER_VERSION}
${memoryStoreId}`)}var DELETE_CORROBORATION_MS=3e4,LIST_PAGE_SIZE=100,FULL_LIST_PAGE_SIZE=20,FETCH_CONCURRENCY=16,UPLOAD_CONCURRENCY=32,DELETE_CAP_FLOOR=8,DELETE_CAP_CEILING=50,REQUEST_TIMEOUT_MS=3e4,
UPLOAD_AFTER_COMMAND_TIMEOUT_MS=5e3,MAX_FILES_IN_NOTE=10,NOT_SAVED="not saved to memory, so the change was not made",NOT_CONFIRMED="the memory store did not confirm the change, so read the file again \
before you retry",CHANGED_BY_ANOTHER_SESSION="another session changed this memory, so the next sync replaces this file with that version. Then read the file and make your change again",SessionMemoryError=(()=>{
class SessionMemoryError2 extends AnthropicError{constructor(message,cause){super(message),cause!==void 0&&(this.cause=cause)}}return SessionMemoryError2._errorName="SessionMemoryError",SessionMemoryError2})(),
DeletePass=class{constructor(mode,cap,waiveWindow){this.mode=mode,this.cap=cap,this.waiveWindow=waiveWindow,this.attempted=0,this.capped=0,this.suppressed=0}takeSlot(){return this.attempted>=this.cap?
(this.capped++,!1):(this.attempted++,!0)}},SessionMemoryStores=(()=>{class SessionMemoryStores2{constructor(client,opts){_SessionMemoryStores_instances.add(this),_SessionMemoryStores_client.set(this,void 0),
_SessionMemoryStores_workdir.set(this,void 0),_SessionMemoryStores_syncIntervalMs.set(this,void 0),_SessionMemoryStores_syncDeletions.set(this,void 0),_SessionMemoryStores_log.set(this,void 0),_SessionMemoryStores_lastSyncAt.
set(this,void 0),_SessionMemoryStores_finished.set(this,!1),_SessionMemoryStores_stores.set(this,[]),_SessionMemoryStores_unsaved.set(this,new Map),__classPrivateFieldSet(this,_SessionMemoryStores_client,
client,"f"),__classPrivateFieldSet(this,_SessionMemoryStores_workdir,opts.workdir,"f"),__classPrivateFieldSet(this,_SessionMemoryStores_syncIntervalMs,opts.syncIntervalMs??DEFAULT_MEMORY_SYNC_INTERVAL_MS,
"f"),checkMemorySyncInterval(__classPrivateFieldGet(this,_SessionMemoryStores_syncIntervalMs,"f"),"syncIntervalMs"),__classPrivateFieldSet(this,_SessionMemoryStores_syncDeletions,opts.syncDeletions??"\
enabled","f"),__classPrivateFieldSet(this,_SessionMemoryStores_log,loggerFor(client),"f"),__classPrivateFieldSet(this,_SessionMemoryStores_lastSyncAt,performance.now(),"f")}get roots(){return __classPrivateFieldGet(
this,_SessionMemoryStores_stores,"f").map(s=>s.files.root().path)}get readOnlyRoots(){return __classPrivateFieldGet(this,_SessionMemoryStores_stores,"f").filter(s=>s.readOnly).map(s=>s.files.root().path)}async download(session,signal){
for(let resource of session.resources){if(resource.type!=="memory_store")continue;let root=__classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_storeRoot).call(this,resource),
store;try{if(store={memoryStoreId:resource.memory_store_id,files:await LocalFileStore.open(root,{utf8:!0}),folder:await canonicalize(root),readOnly:resource.access==="read_only",baseline:new Map,ids:new Map,
refusedShas:new Map,uploadErrors:new Map,pendingDeletes:new Map,toRestore:new Map,sentShas:new Map,shasBeforeWrite:new Map},!store.files.root().removedOnDispose)throw new SessionMemoryError(`something\
 already exists at the memory store's path: ${root} (memory_store_id=${resource.memory_store_id}); it must not exist when the session starts`);try{await store.files.createRoot()}catch(e){throw isErrno(
e)?new SessionMemoryError(`cannot create the memory store's folder: ${root} (memory_store_id=${resource.memory_store_id}): ${e}; the worker host must make this mount path writable`,e):e}await __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_stampAndPull).call(this,store,{signal}),__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").info("downloaded memories",{count:store.baseline.
size,memory_store_id:store.memoryStoreId,dest:store.files.root().path}),__classPrivateFieldGet(this,_SessionMemoryStores_stores,"f").push(store)}catch(e){throw store&&await store.files.dispose().catch(
()=>{}),e instanceof SessionMemoryError?e:new SessionMemoryError(`failed to download memory store memory_store_id=${resource.memory_store_id}: ${e}`,e)}}__classPrivateFieldSet(this,_SessionMemoryStores_lastSyncAt,
performance.now(),"f")}async finish(signal){if(__classPrivateFieldGet(this,_SessionMemoryStores_finished,"f"))throw new AnthropicError("finish() was already called: it is the session's last sync and r\
uns once");__classPrivateFieldSet(this,_SessionMemoryStores_finished,!0,"f"),await this.syncAll(!0,signal)}async syncAll(final,signal){await Promise.all(__classPrivateFieldGet(this,_SessionMemoryStores_stores,
"f").map(store=>__classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_syncStore).call(this,store,final,signal))),__classPrivateFieldSet(this,_SessionMemoryStores_lastSyncAt,
performance.now(),"f")}async restoreMissing(){for(let store of __classPrivateFieldGet(this,_SessionMemoryStores_stores,"f")){let local=await store.files.ls().catch(()=>new Set);for(let rel of[...store.
baseline.keys(),...store.sentShas.keys()])local.has(rel)||store.toRestore.set(rel,performance.now())}}async syncIfDue(signal){performance.now()-__classPrivateFieldGet(this,_SessionMemoryStores_lastSyncAt,
"f")<__classPrivateFieldGet(this,_SessionMemoryStores_syncIntervalMs,"f")||await this.syncAll(!1,signal)}async writeFile(file,content,opts){let store=__classPrivateFieldGet(this,_SessionMemoryStores_stores,
"f").find(({folder})=>isWithin(folder,file));if(!store){for(let{folder,files}of __classPrivateFieldGet(this,_SessionMemoryStores_stores,"f")){let root=files.root().path;if(await isInside(folder,file,root))
throw new ToolError(`${NOT_SAVED}: the path of this memory folder is ${root}.`)}return!1}if(store.readOnly)throw new ToolError(`${NOT_SAVED}: this memory store is read-only.`);let rel=path.relative(store.
folder,file).split(path.sep).join("/"),save=async(stop,deadline)=>{try{await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_save).call(this,store,rel,content,opts.
replacing,stop,deadline)}catch(e){throw e instanceof ConflictError&&await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_syncStore).call(this,store,!1,stop,deadline),
e}};return await withDeadline(MEMORY_FLUSH_TIMEOUT_MS,async deadline=>{let stop=new AbortController,unlink=[linkAbort(opts.signal,stop),linkAbort(deadline,stop)];try{await opts.inTurn(()=>save(stop.signal,
deadline),stop.signal)}catch(e){throw e instanceof ToolError||isErrno(e)?e:(__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("a write to a memory file failed",{path:rel,memory_store_id:store.
memoryStoreId,error:String(e)}),new ToolError(e instanceof FileStoreError?`${NOT_SAVED}: the path ${e.reason}`:e instanceof ConflictError?`${NOT_SAVED}: ${reasonOf(e)}. Read the file again before you \
retry.`:is4xx(e)?`${NOT_SAVED}: ${reasonOf(e)}`:deadline.aborted?`${NOT_CONFIRMED}: no answer within ${MEMORY_FLUSH_TIMEOUT_MS/1e3} seconds`:`${NOT_CONFIRMED}: ${reasonOf(e)}`))}finally{for(let cleanup of unlink)
cleanup()}}),!0}async saveChangedFiles(opts){let unsaved=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_findUnsaved).call(this);unsaved.some(file=>!__classPrivateFieldGet(
this,_SessionMemoryStores_unsaved,"f").has(JSON.stringify(file)))&&await withDeadline(UPLOAD_AFTER_COMMAND_TIMEOUT_MS,async deadline=>{let stop=new AbortController,unlink=[linkAbort(opts.signal,stop),
linkAbort(deadline,stop)],flush=async()=>{await Promise.all(__classPrivateFieldGet(this,_SessionMemoryStores_stores,"f").map(store=>__classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_flushStore).
call(this,store,stop.signal,deadline,{alwaysList:!1}))),unsaved=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_findUnsaved).call(this)};await opts.inTurn(flush,
stop.signal).catch(()=>{});for(let cleanup of unlink)cleanup()});let fresh=unsaved.filter(file=>!__classPrivateFieldGet(this,_SessionMemoryStores_unsaved,"f").get(JSON.stringify(file))).sort((a,b)=>a.
file<b.file?-1:1),later=fresh.splice(MAX_FILES_IN_NOTE);if(!opts.signal?.aborted){__classPrivateFieldSet(this,_SessionMemoryStores_unsaved,new Map(unsaved.map(file=>[JSON.stringify(file),!0])),"f");for(let file of later)
__classPrivateFieldGet(this,_SessionMemoryStores_unsaved,"f").set(JSON.stringify(file),!1)}if(fresh.length===0)return;let lines=fresh.map(({file,why})=>`${file}: ${why??"not uploaded yet, and the uplo\
ad will be tried again"}`);return later.length>0&&lines.push(`and ${later.length} more files, which the next bash results list`),`[These memory files are not saved, so each one is the only copy of its\
 current content, including anything you merged into it from files you deleted. That content is lost if the session ends first. Each line says why. Fix what you can, for example by splitting a file th\
at is too large. A file is listed again only if it or its reason changes.
`+lines.join(`
`)+"]"}async flushWrites(signal,deadline=signal){await Promise.all(__classPrivateFieldGet(this,_SessionMemoryStores_stores,"f").map(store=>__classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",
_SessionMemoryStores_flushStore).call(this,store,signal,deadline)))}async dispose(){for(let store of __classPrivateFieldGet(this,_SessionMemoryStores_stores,"f")){let root=store.files.root();try{let scan=await __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_scanMarker).call(this,store);if(!scan.markerOk&&Object.keys(scan.files).length>0){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").
warn(`${scan.distrustReason}; leaving the memory store folder on disk`,{root:root.path,memory_store_id:store.memoryStoreId});continue}await store.files.dispose()}catch(e){if(!(e instanceof FileStoreError)&&
!isErrno(e))throw e;__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("failed to remove the memory store folder",{root:store.files.root().path,memory_store_id:store.memoryStoreId,error:String(
e)});continue}root.removedOnDispose&&__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").info("removed memory store dir",{dest:root.path,memory_store_id:store.memoryStoreId})}}}return _SessionMemoryStores_client=
new WeakMap,_SessionMemoryStores_workdir=new WeakMap,_SessionMemoryStores_syncIntervalMs=new WeakMap,_SessionMemoryStores_syncDeletions=new WeakMap,_SessionMemoryStores_log=new WeakMap,_SessionMemoryStores_lastSyncAt=
new WeakMap,_SessionMemoryStores_finished=new WeakMap,_SessionMemoryStores_stores=new WeakMap,_SessionMemoryStores_unsaved=new WeakMap,_SessionMemoryStores_instances=new WeakSet,_SessionMemoryStores_storeRoot=
function(resource){if(resource.mount_path){if(!isPathLegal(resource.mount_path))throw new SessionMemoryError(`memory store mount_path is not a clean absolute path: ${JSON.stringify(resource.mount_path)}\
 (memory_store_id=${resource.memory_store_id})`);return resource.mount_path}return path.join(__classPrivateFieldGet(this,_SessionMemoryStores_workdir,"f"),"memory",resource.name||resource.memory_store_id)},
_SessionMemoryStores_scanMarker=async function(store){let startedAt=performance.now(),local=await store.files.hashtree();for(let[rel,missingAt]of store.toRestore)missingAt<startedAt&&rel in local&&store.
toRestore.delete(rel);let marker=local[MARKER_PATH];for(let rel of Object.keys(local).filter(isMarker))delete local[rel];return marker===markerSha(store.memoryStoreId)?{files:local,markerOk:!0,distrustReason:null}:
{files:local,markerOk:!1,distrustReason:marker!==void 0?"the marker file does not match this store":"the marker file is gone"}},_SessionMemoryStores_syncStore=async function(store,final,signal,deadline=final?
signal:void 0){try{let scan=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_scanMarker).call(this,store),local=scan.files;if(!scan.markerOk){if(Object.keys(local).
length>0){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn(`${scan.distrustReason}; leaving the memory store folder as found and not syncing`,{root:store.files.root().path,memory_store_id:store.
memoryStoreId});return}await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_recover).call(this,store,"the folder or its marker is gone",signal);return}let remote=await __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_listAndSettle).call(this,store,signal);if(Object.keys(local).length===0&&store.baseline.size>1){await __classPrivateFieldGet(this,_SessionMemoryStores_instances,
"m",_SessionMemoryStores_recover).call(this,store,"every memory file is gone at once",signal);return}let deletes=new DeletePass(__classPrivateFieldGet(this,_SessionMemoryStores_syncDeletions,"f"),Math.
max(DELETE_CAP_FLOOR,Math.min(DELETE_CAP_CEILING,Math.floor(store.baseline.size/4))),final),pulls=[];for(let[rel,{sha}]of store.uploadErrors)store.refusedShas.get(rel)!==sha&&store.uploadErrors.delete(
rel);let paths=[...new Set([...remote.keys(),...Object.keys(local),...store.baseline.keys()])].sort();for(let rel of paths){signal?.throwIfAborted();let sha=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,
"m",_SessionMemoryStores_syncPath).call(this,store,rel,remote.get(rel),local[rel],pulls,deletes,signal,deadline);sha!==void 0?store.baseline.set(rel,sha):store.baseline.delete(rel)}await __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_pullAll).call(this,store,pulls,signal),deletes.suppressed>0&&__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").debug("remote delete\
s are disabled; locally deleted memories stay on the server",{count:deletes.suppressed,memory_store_id:store.memoryStoreId}),deletes.capped>0&&__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").
warn(`delete cap reached: ${deletes.mode==="log_only"?"would send":"sent"} ${deletes.attempted} deletes, held ${deletes.capped} for later syncs`,{memory_store_id:store.memoryStoreId})}catch(e){if(signal?.
aborted)return;__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("memory sync failed",{memory_store_id:store.memoryStoreId,error:String(e)})}},_SessionMemoryStores_save=async function(store,rel,content,replacing,signal,deadline){
if(store.baseline.has(rel)||(rel=await pathOnDisk(store.folder,rel)),isMarker(rel))throw new ToolError(`${NOT_SAVED}: this file marks the folder as a memory store.`);if(rel.includes("\\"))throw new ToolError(
`${NOT_SAVED}: a path with a backslash cannot sync.`);if(await store.files.hashFile(MARKER_PATH)!==markerSha(store.memoryStoreId))throw new ToolError(`${NOT_SAVED}: the folder cannot sync without its \
original ${MARKER_PATH} file.`);let shaOnDisk=await store.files.hashFile(rel);if(replacing!==void 0&&shaOnDisk!==sha256(replacing))throw new ToolError(`${NOT_SAVED}: the file changed in the meantime. \
Read it again before you retry.`);store.sentShas.has(rel)&&await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_listAndSettle).call(this,store,signal);let existing=lastSynced(
store,rel);store.shasBeforeWrite.set(rel,shaOnDisk);let sha;try{sha=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_send).call(this,store,rel,content,existing,
deadline).catch(e=>{if(existing&&isStatus(e,404))return __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_send).call(this,store,rel,content,void 0,deadline);throw e})}catch(e){
if(!(e instanceof ConflictError)||(sha=sha256(content),(await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_listAndSettle).call(this,store,signal)).get(rel)?.content_sha256!==
sha))throw e}store.sentShas.set(rel,new Set([sha]));let executable=await fs.promises.lstat(path.join(store.files.root().path,rel)).then(({mode})=>(mode&fs.constants.S_IXUSR)!==0,()=>!1);if(!await __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_write).call(this,store,rel,content,{executable}))throw new ToolError("the memory store saved this, but the file could not be written.");store.
baseline.set(rel,sha),store.sentShas.delete(rel)},_SessionMemoryStores_findUnsaved=async function(){let unsaved=[];for(let store of __classPrivateFieldGet(this,_SessionMemoryStores_stores,"f")){let root=store.
files.root().path,files=await store.files.hashtree().catch(()=>{});if(!files){unsaved.push({file:root,why:"the folder or a file in it cannot be read, so it cannot sync"});continue}for(let[rel,sha]of Object.
entries(files)){if(sha===store.baseline.get(rel)||isMarker(rel))continue;let error=store.uploadErrors.get(rel),why=store.readOnly?"the memory store is read-only":files[MARKER_PATH]!==markerSha(store.memoryStoreId)?
`the folder cannot sync without its original ${MARKER_PATH} file`:rel.includes("\\")?"a path with a backslash cannot sync":error?.sha===sha?error.why:void 0;unsaved.push({file:path.join(root,rel),sha,
why})}}return unsaved},_SessionMemoryStores_flushStore=async function _SessionMemoryStores_flushStore2(store,signal,deadline,{alwaysList}={alwaysList:!0}){let dirty=new Map,unsent=new Set,push=async()=>{
if(store.readOnly)return;let scan=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_scanMarker).call(this,store);if(!scan.markerOk){__classPrivateFieldGet(this,
_SessionMemoryStores_log,"f").warn(`${scan.distrustReason}; not uploading anything from the memory store folder`,{root:store.files.root().path,memory_store_id:store.memoryStoreId});return}for(let[rel,
sha]of Object.entries(scan.files))(sha!==store.baseline.get(rel)||store.sentShas.has(rel))&&store.refusedShas.get(rel)!==sha&&(dirty.set(rel,sha),unsent.add(rel));if(dirty.size===0||signal?.aborted)return;
let hasFailedUpload=()=>[...dirty.keys()].some(rel=>store.sentShas.has(rel)),mustList=alwaysList||hasFailedUpload(),remote=mustList?await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",
_SessionMemoryStores_listAndSettle).call(this,store,signal):void 0,uploads=[];for(let rel of[...dirty.keys()].sort()){let localSha=dirty.get(rel),baseSha=store.baseline.get(rel),existing=remote?remote.
get(rel):lastSynced(store,rel);if(localSha===baseSha){unsent.delete(rel);continue}if(existing!==void 0&&existing.content_sha256===localSha){store.baseline.set(rel,existing.content_sha256),unsent.delete(
rel);continue}if(existing!==void 0&&existing.content_sha256!==baseSha){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("memory changed both locally and remotely; the flush leaves the re\
mote version",{path:rel,memory_store_id:store.memoryStoreId}),store.uploadErrors.set(rel,{sha:localSha,why:CHANGED_BY_ANOTHER_SESSION}),__classPrivateFieldSet(this,_SessionMemoryStores_lastSyncAt,-1/0,
"f"),unsent.delete(rel);continue}uploads.push([rel,localSha,existing])}await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_uploadAll).call(this,store,uploads,unsent,
signal,deadline),!mustList&&hasFailedUpload()&&await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_flushStore2).call(this,store,signal,deadline)};try{await settledOrAborted(
push(),deadline),signal?.aborted&&unsent.size>0&&__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn(`memory flush cut off part-way; ${unsent.size} of ${dirty.size} changed files had not fi\
nished uploading`,{memory_store_id:store.memoryStoreId})}catch(e){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("memory flush failed",{memory_store_id:store.memoryStoreId,error:String(
e)})}},_SessionMemoryStores_recover=async function(store,reason,signal){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn(`${reason}; re-downloading the memory store folder instead of syn\
cing`,{root:store.files.root().path,memory_store_id:store.memoryStoreId}),await store.files.createRoot(),await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_stampAndPull).
call(this,store,{signal,timeout:REQUEST_TIMEOUT_MS})},_SessionMemoryStores_listAndSettle=async function(store,signal){let remote=new Map,options={signal,timeout:REQUEST_TIMEOUT_MS};for await(let[rel,item]of __classPrivateFieldGet(
this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_listMemories).call(this,store.memoryStoreId,"basic",options))signal?.throwIfAborted(),remote.set(rel,item);store.ids=new Map([...remote].map(
([rel,item])=>[rel,item.id]));for(let[rel,shas]of store.sentShas){let sha=remote.get(rel)?.content_sha256;if(sha!==void 0&&shas.has(sha)){let shaBefore=store.shasBeforeWrite.get(rel);if(shaBefore!==void 0){
let shaNow=await store.files.hashFile(rel).catch(()=>null);if(shaNow===null||shaNow===shaBefore){store.sentShas.set(rel,new Set([sha]));continue}}store.baseline.set(rel,sha)}store.sentShas.delete(rel)}
return remote},_SessionMemoryStores_stampAndPull=async function(store,options){store.baseline=new Map,store.sentShas.clear(),store.pendingDeletes.clear(),store.toRestore.clear(),await store.files.put(
MARKER_PATH,`version ${MARKER_VERSION}
${store.memoryStoreId}`);for await(let[rel,item]of __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_listMemories).call(this,store.memoryStoreId,"full",options))store.
ids.set(rel,item.id),await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_write).call(this,store,rel,item.content??"")&&store.baseline.set(rel,item.content_sha256)},
_SessionMemoryStores_syncPath=async function(store,rel,remote,localSha,pulls,deletes,signal,deadline){let baseSha=store.baseline.get(rel);if(localSha!==void 0&&store.pendingDeletes.delete(rel),!remote){
if(localSha===void 0){store.pendingDeletes.delete(rel);return}if(baseSha!==void 0){if(localSha===baseSha){let fresh=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_removeLocal).
call(this,store,rel,baseSha);if(fresh===void 0)return;if(fresh===baseSha)return baseSha;localSha=fresh}store.readOnly?__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("memory deleted rem\
otely but edited locally; keeping the file, which a read-only store cannot push",{path:rel,memory_store_id:store.memoryStoreId}):store.refusedShas.get(rel)!==localSha&&__classPrivateFieldGet(this,_SessionMemoryStores_log,
"f").info("memory deleted remotely but edited locally; re-creating it from the file",{path:rel,memory_store_id:store.memoryStoreId})}return store.readOnly||store.refusedShas.get(rel)===localSha?void 0:
await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_upload).call(this,store,rel,localSha,void 0,deadline)}let remoteSha=remote.content_sha256,remoteChanged=remoteSha!==
baseSha,locallyEdited=localSha!==void 0&&localSha!==baseSha&&localSha!==remoteSha,localChanged=!store.readOnly&&locallyEdited;if(localSha===void 0&&baseSha!==void 0){if(remoteChanged&&__classPrivateFieldGet(
this,_SessionMemoryStores_log,"f").warn("memory deleted locally but changed remotely; restoring the remote version",{path:rel,memory_store_id:store.memoryStoreId}),remoteChanged||store.toRestore.has(rel))
store.pendingDeletes.delete(rel),pulls.push([rel,remote]);else if(!store.readOnly)return await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_corroboratedDelete).call(
this,store,rel,remote,baseSha,deletes,signal);return baseSha}return remoteChanged?localSha===remoteSha?remoteSha:(locallyEdited&&__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("memory \
changed both locally and remotely; keeping the remote version",{path:rel,memory_store_id:store.memoryStoreId}),pulls.push([rel,remote]),baseSha):localChanged?store.refusedShas.get(rel)===localSha?remoteSha:
await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_upload).call(this,store,rel,localSha,remote,deadline)??remoteSha:remoteSha},_SessionMemoryStores_removeLocal=async function(store,rel,expectSha){
let freshSha;try{freshSha=await store.files.hashFile(rel)}catch(e){if(!(e instanceof FileStoreError)&&!isErrno(e))throw e;return expectSha}if(freshSha!==null){if(freshSha!==expectSha)return freshSha;try{
await store.files.remove(rel)}catch(e){if(!(e instanceof FileStoreError)&&!isErrno(e))throw e;return __classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("failed to remove memory deleted rem\
otely",{path:rel,memory_store_id:store.memoryStoreId,error:String(e)}),expectSha}}},_SessionMemoryStores_write=async function(store,rel,content,opts){try{let{files}=store;if(await isSameFile(files.resolveUnderRoot(
rel),files.resolveUnderRoot(MARKER_PATH)))throw new FileStoreError("is the file that marks the folder as a memory store",rel);await files.put(rel,content,opts)}catch(e){if(!(e instanceof FileStoreError)&&
!isErrno(e))throw e;return __classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("failed to write memory",{path:rel,memory_store_id:store.memoryStoreId,error:String(e)}),!1}return!0},_SessionMemoryStores_pullAll=
async function(store,pulls,signal){if(pulls.length===0)return;let pullOne=async(rel,listed)=>{let item;try{item=checkJSON(await __classPrivateFieldGet(this,_SessionMemoryStores_client,"f").beta.memoryStores.
memories.retrieve(listed.id,{memory_store_id:store.memoryStoreId,view:"full"},{signal,timeout:REQUEST_TIMEOUT_MS}))}catch(e){if(isStatus(e,404))return;__classPrivateFieldGet(this,_SessionMemoryStores_log,
"f").warn("failed to fetch memory content",{path:rel,memory_store_id:store.memoryStoreId,error:String(e)});return}await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_write).
call(this,store,rel,item.content??"")&&(store.baseline.set(rel,item.content_sha256),store.toRestore.delete(rel))},queue=pulls[Symbol.iterator](),worker=async()=>{for(let[rel,listed]of queue)await pullOne(
rel,listed)};await Promise.all(Array.from({length:Math.min(FETCH_CONCURRENCY,pulls.length)},worker))},_SessionMemoryStores_uploadAll=async function(store,uploads,unsent,signal,deadline){let queue=uploads[Symbol.
iterator](),worker=async()=>{for(let[rel,localSha,existing]of queue){if(signal?.aborted)return;let sha=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_upload).
call(this,store,rel,localSha,existing,deadline);sha!==void 0&&store.baseline.set(rel,sha),deadline?.aborted||unsent.delete(rel)}};await Promise.all(Array.from({length:Math.min(UPLOAD_CONCURRENCY,uploads.
length)},worker))},_SessionMemoryStores_listMemories=async function*(memoryStoreId,view,options){let limit=view==="basic"?LIST_PAGE_SIZE:FULL_LIST_PAGE_SIZE,{memories}=__classPrivateFieldGet(this,_SessionMemoryStores_client,
"f").beta.memoryStores,firstPage=await memories.list(memoryStoreId,{view,limit},options);for await(let page of firstPage.iterPages()){checkJSON(page.body);for(let item of page.data){if(item.type!=="me\
mory")continue;let rel=item.path.replace(/^\/+/,"");if(isMarker(rel)){__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("the server listed the reserved marker path; skipping",{path:item.path,
memory_store_id:memoryStoreId});continue}yield[rel,item]}}},_SessionMemoryStores_upload=async function _SessionMemoryStores_upload2(store,rel,localSha,existing,deadline){try{let data=await store.files.
get(rel);if(data===null)return;store.shasBeforeWrite.delete(rel);let content=new TextDecoder("utf-8",{ignoreBOM:!0}).decode(data);return await __classPrivateFieldGet(this,_SessionMemoryStores_instances,
"m",_SessionMemoryStores_send).call(this,store,rel,content,existing,deadline)}catch(e){if(existing&&isStatus(e,404))return await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_upload2).
call(this,store,rel,localSha,void 0,deadline);let permanent=e instanceof FileStoreError||isStatus(e,400)||isStatus(e,413);e instanceof FileStoreError?store.uploadErrors.set(rel,{sha:localSha,why:`the \
file ${e.reason}`}):e instanceof APIError&&is4xx(e)&&!isStatus(e,408)&&!isStatus(e,429)&&store.uploadErrors.set(rel,{sha:localSha,why:e.apiMessage||`status ${e.status}`}),existing&&isStatus(e,409)?__classPrivateFieldGet(
this,_SessionMemoryStores_log,"f").warn("memory changed both locally and remotely; the upload was refused and the local edit loses",{path:rel,memory_store_id:store.memoryStoreId}):permanent&&localSha!==
void 0?(store.refusedShas.set(rel,localSha),__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("the server rejected this memory file, so it stays un-synced until its content changes",{path:rel,
memory_store_id:store.memoryStoreId,rejection:String(e)})):__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").warn("failed to upload memory",{path:rel,memory_store_id:store.memoryStoreId,error:String(
e)});return}},_SessionMemoryStores_send=async function(store,rel,content,existing,deadline){let sha=sha256(content),unsettled=store.sentShas.get(rel)??new Set;store.sentShas.set(rel,unsettled.add(sha));
let{memories}=__classPrivateFieldGet(this,_SessionMemoryStores_client,"f").beta.memoryStores,send=signal=>existing?memories.update(existing.id,{memory_store_id:store.memoryStoreId,content,precondition:{
type:"content_sha256",content_sha256:existing.content_sha256}},{signal}):memories.create(store.memoryStoreId,{path:"/"+rel,content},{signal}),item;try{item=checkJSON(await withDeadline(MEMORY_FLUSH_TIMEOUT_MS,
send,deadline))}catch(e){throw(isStatus(e,400)||isStatus(e,413))&&unsettled.delete(sha),unsettled.size===0&&store.sentShas.delete(rel),e}return store.refusedShas.delete(rel),store.sentShas.delete(rel),
store.ids.set(rel,item.id),item.content_sha256},_SessionMemoryStores_corroboratedDelete=async function(store,rel,remote,baseSha,deletes,signal){if(deletes.mode==="disabled")return deletes.suppressed++,
baseSha;let firstAbsent=store.pendingDeletes.get(rel);if(firstAbsent===void 0&&(firstAbsent=performance.now(),store.pendingDeletes.set(rel,firstAbsent)),!deletes.waiveWindow&&performance.now()-firstAbsent<
DELETE_CORROBORATION_MS)return baseSha;let markerOk,stillAbsent;try{markerOk=await store.files.hashFile(MARKER_PATH)===markerSha(store.memoryStoreId),stillAbsent=await store.files.hashFile(rel)===null}catch(e){
if(!(e instanceof FileStoreError)&&!isErrno(e))throw e;markerOk=stillAbsent=!1}if(!markerOk)return baseSha;if(!stillAbsent)return store.pendingDeletes.delete(rel),baseSha;if(!deletes.takeSlot())return baseSha;
if(deletes.mode==="log_only")return __classPrivateFieldGet(this,_SessionMemoryStores_log,"f").info("log-only: sync would delete this memory on the server",{path:rel,memory_store_id:store.memoryStoreId}),
baseSha;let sha=await __classPrivateFieldGet(this,_SessionMemoryStores_instances,"m",_SessionMemoryStores_deleteRemote).call(this,store,rel,remote,baseSha,signal);return sha===void 0&&store.pendingDeletes.
delete(rel),sha},_SessionMemoryStores_deleteRemote=async function(store,rel,remote,baseSha,signal){try{await __classPrivateFieldGet(this,_SessionMemoryStores_client,"f").beta.memoryStores.memories.delete(
remote.id,{memory_store_id:store.memoryStoreId,expected_content_sha256:baseSha},{signal,timeout:REQUEST_TIMEOUT_MS})}catch(e){return isStatus(e,404)?void 0:(isStatus(e,409)||isStatus(e,412)?__classPrivateFieldGet(
this,_SessionMemoryStores_log,"f").warn("memory deleted locally but changed remotely; keeping the remote version",{path:rel,memory_store_id:store.memoryStoreId}):__classPrivateFieldGet(this,_SessionMemoryStores_log,
"f").warn("failed to delete memory",{path:rel,memory_store_id:store.memoryStoreId,error:String(e)}),baseSha)}__classPrivateFieldGet(this,_SessionMemoryStores_log,"f").info("propagated local deletion",
{path:rel,memory_store_id:store.memoryStoreId})},SessionMemoryStores2})();function sha256(text){return crypto.createHash("sha256").update(text,"utf-8").digest("hex")}async function pathOnDisk(root,rel){
let names=rel.split("/");for(let[depth,name]of names.entries()){let dir=path.join(root,...names.slice(0,depth));if(name===""||await fileID(path.join(dir,name))==="missing")break;let listed=await fs.promises.
readdir(dir);if(listed.includes(name))continue;let candidates=[...listed.filter(other=>fold(other)===fold(name)),...listed],same;for(let other of candidates)if(await isSameFile(path.join(dir,other),path.
join(dir,name))){same=other;break}if(same===void 0)throw new ToolError(`${NOT_SAVED}: the folder does not list this file.`);names[depth]=same}return names.join("/")}function lastSynced(store,rel){let id=store.
ids.get(rel),sha=store.baseline.get(rel);return id!==void 0&&sha!==void 0?{id,content_sha256:sha}:void 0}function reasonOf(e){return e instanceof APIError&&e.apiMessage||castToError(e).message}function isErrno(e){
return typeof e=="object"&&e!==null&&typeof e.code=="string"}var _BashSession_process,_BashSession_savedOutput,_BashProcess_instances,_BashProcess_proc,_BashProcess_group,_BashProcess_watchdog,_BashProcess_state,_BashProcess_running,_BashProcess_onExit,_BashProcess_killGroup,
_RunningCommand_sentinel,_RunningCommand_streams,_CommandStream_instances,_CommandStream_sentinel,_CommandStream_held,_CommandStream_rest,_CommandStream_keep,_SavedOutput_liveDirs,_SavedOutput_dir,_SavedOutput_pending,
_Shell_ctx,_Shell_savedOutput,_Shell_process,_LineRangeCollector_instances,_LineRangeCollector_filePath,_LineRangeCollector_startLine,_LineRangeCollector_endLine,_LineRangeCollector_start,_LineRangeCollector_end,
_LineRangeCollector_limit,_LineRangeCollector_line,_LineRangeCollector_collected,_LineRangeCollector_collectedBytes,_LineRangeCollector_collect,_LineRangeCollector_overLimitError,fs3=fs.promises,BASH_OUTPUT_LIMIT=3e4,
BASH_SAVED_OUTPUT_BYTES=32*1024*1024,BASH_TIMEOUT_MS=295e3,BASH_EXIT_DRAIN_MS=200,DEFAULT_MAX_FILE_BYTES=256*1024,DEFAULT_MAX_READ_BYTES=11e4,DEFAULT_MAX_IMAGE_BASE64_BYTES=5*1024*1024,DEFAULT_MAX_PDF_BYTES=20*
1024*1024,MEDIA_EXTENSIONS=[".png",".jpg",".jpeg",".gif",".webp",".pdf"],READ_STREAM_CHUNK_BYTES=64*1024,NEWLINE=Buffer.from(`
`),GREP_OUTPUT_LIMIT=100*1024,GREP_TIMEOUT_MS=6e4,GREP_MAX_LINE_LENGTH=2e3,GREP_BATCH_LINES=1e3,GREP_MAX_SEARCHES=4,GLOB_RESULT_LIMIT=200,BashTimeoutError=(()=>{class BashTimeoutError2 extends AnthropicError{constructor(timeoutMs){
super(`bash command timed out after ${timeoutMs}ms`),this.timeoutMs=timeoutMs}}return BashTimeoutError2._errorName="BashTimeoutError",BashTimeoutError2})(),ANSI_RE=/\x1b\[[0-9;?]*[ -/]*[@-~]/g,fsGlob=fs3.
glob;function rejectUnrestrictedPaths(value){if(value!==void 0)throw new AnthropicError("The `unrestrictedPaths` option you passed to the agent toolset (AgentToolContext) is no longer supported. The t\
oolset's file tools (read, write, edit, glob, grep) are now always confined to the working directory plus the directories listed in `allowedRoots`. Remove `unrestrictedPaths` from your context; to let\
 the file tools reach any other directory, add it to `allowedRoots`.")}function betaAgentToolset20260401(ctx){return[betaBashTool(ctx),betaReadTool(ctx),betaWriteTool(ctx),betaEditTool(ctx),betaGlobTool(
ctx),betaGrepTool(ctx)]}async function resolvePath(ctx,p){return rejectUnrestrictedPaths(ctx.unrestrictedPaths),confineToRoot(ctx.workdir,p,{allowedRoots:ctx.allowedRoots??[]})}async function readOnlyRootFor(ctx,target){
for(let dir of savedOutputDirs(ctx))if(await isInside(dir,target))return dir;return containingRoot(ctx.readOnlyRoots??[],target,isInside)}async function resolveReadablePath(ctx,p){let real=await canonicalize(
path.resolve(ctx.workdir,p)).catch(()=>{});return real!==void 0&&[...savedOutputDirs(ctx)].some(dir=>isWithin(dir,real))?real:resolvePath(ctx,p)}function refusedBy(tool,resolved){return resolved.catch(
e=>{throw e instanceof ToolError?new ToolError(`${tool}: ${e.message}`):e})}var savedOutputDirsByContext=new WeakMap;function savedOutputDirs(ctx){let dirs=savedOutputDirsByContext.get(ctx);return dirs||
savedOutputDirsByContext.set(ctx,dirs=new Set),dirs}var BashSession=(()=>{class BashSession2{constructor(dir,env){_BashSession_process.set(this,void 0),_BashSession_savedOutput.set(this,new SavedOutput(
new Set)),__classPrivateFieldSet(this,_BashSession_process,new BashProcess(dir,env),"f")}get closed(){return __classPrivateFieldGet(this,_BashSession_process,"f").closed}async exec(command,opts={}){let{
timeoutMs=BASH_TIMEOUT_MS,signal}=opts,{output,exitCode,timedOut}=await __classPrivateFieldGet(this,_BashSession_process,"f").run(command,{timeoutMs,signal,savedOutput:__classPrivateFieldGet(this,_BashSession_savedOutput,
"f")});if(timedOut)throw new BashTimeoutError(timeoutMs);return{output,exitCode}}close(){__classPrivateFieldGet(this,_BashSession_process,"f").close(),__classPrivateFieldGet(this,_BashSession_savedOutput,
"f").remove()}}return _BashSession_process=new WeakMap,_BashSession_savedOutput=new WeakMap,BashSession2})(),BASH_SETUP=`exec 10>&- 11>&-; { exec 30>&10 31>&11; } >/dev/null 2>&1; exec >/dev/null 2>&1\
; command printf '\\0' >&31
`,BashProcess=(()=>{class BashProcess2{constructor(dir,env=scrubbedShellEnv()){if(_BashProcess_instances.add(this),_BashProcess_proc.set(this,void 0),_BashProcess_group.set(this,void 0),_BashProcess_watchdog.
set(this,void 0),_BashProcess_state.set(this,"live"),_BashProcess_running.set(this,void 0),__classPrivateFieldSet(this,_BashProcess_proc,child_process.spawn("/bin/bash",["--noprofile","--norc"],{cwd:dir,
env:{...env,PS1:"",PS2:"",TERM:"dumb",HISTFILE:""},stdio:"pipe",detached:!0}),"f"),__classPrivateFieldGet(this,_BashProcess_proc,"f").on("error",()=>{}),__classPrivateFieldSet(this,_BashProcess_group,
__classPrivateFieldGet(this,_BashProcess_proc,"f").pid,"f"),__classPrivateFieldGet(this,_BashProcess_group,"f")===void 0)throw new AnthropicError(`could not start /bin/bash in ${dir}`);__classPrivateFieldSet(
this,_BashProcess_watchdog,child_process.spawn("/bin/bash",["--noprofile","--norc","-c",`read; kill -KILL -- -${__classPrivateFieldGet(this,_BashProcess_group,"f")}`],{cwd:"/",env:{},stdio:["pipe","ig\
nore","ignore"],detached:!0}).on("error",()=>{}),"f"),__classPrivateFieldGet(this,_BashProcess_proc,"f").stdout.setEncoding("utf8").on("data",d=>__classPrivateFieldGet(this,_BashProcess_running,"f")?.
append("stdout",d));let isSetUp=!1;__classPrivateFieldGet(this,_BashProcess_proc,"f").stderr.setEncoding("utf8").on("data",d=>{let start=isSetUp?0:d.indexOf("\0")+1;isSetUp||(isSetUp=start>0),isSetUp&&
__classPrivateFieldGet(this,_BashProcess_running,"f")?.append("stderr",d.slice(start))}),__classPrivateFieldGet(this,_BashProcess_proc,"f").stdin.on("error",()=>{}),__classPrivateFieldGet(this,_BashProcess_proc,
"f").stdin.write(BASH_SETUP),__classPrivateFieldGet(this,_BashProcess_proc,"f").once("exit",()=>{__classPrivateFieldGet(this,_BashProcess_instances,"m",_BashProcess_onExit).call(this)})}get closed(){return __classPrivateFieldGet(
this,_BashProcess_state,"f")!=="live"}async run(command,opts){let{timeoutMs,signal}=opts;if(this.closed)throw new AnthropicError("bash session terminated");signal?.throwIfAborted();let running=__classPrivateFieldSet(
this,_BashProcess_running,new RunningCommand,"f");__classPrivateFieldGet(this,_BashProcess_proc,"f").stdin.write(running.script(command));let wake=new AbortController,unlink=[linkAbort(signal,wake),linkAbort(
running.done.signal,wake)];await sleep(timeoutMs,wake.signal);for(let cleanup of unlink)cleanup();await new Promise(resolve=>setImmediate(resolve));let interrupted=!running.done.signal.aborted,aborted=interrupted&&
wake.signal.aborted;interrupted&&(__classPrivateFieldGet(this,_BashProcess_instances,"m",_BashProcess_killGroup).call(this),await sleep(BASH_EXIT_DRAIN_MS,running.done.signal)),__classPrivateFieldSet(
this,_BashProcess_running,void 0,"f");try{if(__classPrivateFieldGet(this,_BashProcess_state,"f")==="closed")throw new AnthropicError("bash session terminated");if(interrupted&&this.close(),aborted)throw signal.
reason;let exitCode=interrupted?-1:running.exitCode??__classPrivateFieldGet(this,_BashProcess_proc,"f").exitCode??-1,stderrEnd=interrupted?`
command timed out after ${timeoutMs/1e3}s
`:"";return{output:await running.output(exitCode,stderrEnd,opts.savedOutput),exitCode,timedOut:interrupted}}finally{await running.close()}}close(){if(__classPrivateFieldGet(this,_BashProcess_state,"f")!==
"closed"){__classPrivateFieldSet(this,_BashProcess_state,"closed","f"),__classPrivateFieldGet(this,_BashProcess_running,"f")?.done.abort(),__classPrivateFieldGet(this,_BashProcess_instances,"m",_BashProcess_killGroup).
call(this);for(let output of[__classPrivateFieldGet(this,_BashProcess_proc,"f").stdout,__classPrivateFieldGet(this,_BashProcess_proc,"f").stderr])output.unref();__classPrivateFieldGet(this,_BashProcess_proc,
"f").stdin.destroy(),__classPrivateFieldGet(this,_BashProcess_proc,"f").unref()}}}return _BashProcess_proc=new WeakMap,_BashProcess_group=new WeakMap,_BashProcess_watchdog=new WeakMap,_BashProcess_state=
new WeakMap,_BashProcess_running=new WeakMap,_BashProcess_instances=new WeakSet,_BashProcess_onExit=async function(){this.closed||(__classPrivateFieldSet(this,_BashProcess_state,"exited","f"),await Promise.
race([events.once(__classPrivateFieldGet(this,_BashProcess_proc,"f"),"close").catch(()=>{}),sleep(BASH_EXIT_DRAIN_MS)]),__classPrivateFieldGet(this,_BashProcess_instances,"m",_BashProcess_killGroup).call(
this),__classPrivateFieldGet(this,_BashProcess_running,"f")?.done.abort())},_BashProcess_killGroup=function(){try{__classPrivateFieldGet(this,_BashProcess_group,"f")!==void 0&&process.kill(-__classPrivateFieldGet(
this,_BashProcess_group,"f"),"SIGKILL")}catch{}__classPrivateFieldSet(this,_BashProcess_group,void 0,"f"),__classPrivateFieldGet(this,_BashProcess_watchdog,"f").pid!==void 0&&__classPrivateFieldGet(this,
_BashProcess_watchdog,"f").kill("SIGKILL")},BashProcess2})(),RunningCommand=(()=>{class RunningCommand2{constructor(){this.done=new AbortController,_RunningCommand_sentinel.set(this,`__ANT_CMD_${crypto.
randomUUID()}_DONE__`),_RunningCommand_streams.set(this,{stdout:new CommandStream(__classPrivateFieldGet(this,_RunningCommand_sentinel,"f")),stderr:new CommandStream(__classPrivateFieldGet(this,_RunningCommand_sentinel,
"f"))})}get exitCode(){return __classPrivateFieldGet(this,_RunningCommand_streams,"f").stdout.status===void 0?void 0:__classPrivateFieldGet(this,_RunningCommand_streams,"f").stderr.status}script(command){
let run=`${`\\builtin unset __ant_status; { \\builtin eval '{ :
${command.replace(/'/g,"'\\''")}

}
__ant_status=$?'; }`} </dev/null >&30 2>&31; ! \\builtin : "\${__ant_status=$?}"`,status="__ant_status=${__ant_status-$?}",report=`\\builtin printf '\\n%s%s%d\\n' ${__classPrivateFieldGet(this,_RunningCommand_sentinel,
"f").slice(0,8)} ${__classPrivateFieldGet(this,_RunningCommand_sentinel,"f").slice(8)}`;return`${run}
${status} && ${report} "$__ant_status" >&31 && ${report} 0 >&30 || \\builtin exit
`}append(stream2,chunk){__classPrivateFieldGet(this,_RunningCommand_streams,"f")[stream2].append(chunk),this.exitCode!==void 0&&this.done.abort()}async output(exitCode,stderrEnd,savedOutput){let{stdout,
stderr}=__classPrivateFieldGet(this,_RunningCommand_streams,"f");stdout.end(),stderr.end(stderrEnd);let[first,second]=exitCode===0?[stdout,stderr]:[stderr,stdout],separator=stderr.start?`
`:"",start=first.start+separator+second.start;if(start.length<=BASH_OUTPUT_LIMIT)return start.replace(ANSI_RE,"").replace(/\n+$/,"");let kept=startOf(start,BASH_OUTPUT_LIMIT),cutLines=1+first.lineBreaks+
separator.length+second.lineBreaks-countLineBreaks(kept),saved=await savedOutput.replace([first.texts(),[separator],second.texts()]);return`${kept.replace(ANSI_RE,"")}

... [${cutLines} lines truncated] ${saved}...`}async close(){await Promise.all([__classPrivateFieldGet(this,_RunningCommand_streams,"f").stdout.close(),__classPrivateFieldGet(this,_RunningCommand_streams,
"f").stderr.close()])}}return _RunningCommand_sentinel=new WeakMap,_RunningCommand_streams=new WeakMap,RunningCommand2})(),CommandStream=(()=>{class CommandStream2{constructor(sentinel){_CommandStream_instances.
add(this),this.start="",this.lineBreaks=0,_CommandStream_sentinel.set(this,void 0),_CommandStream_held.set(this,""),_CommandStream_rest.set(this,void 0),__classPrivateFieldSet(this,_CommandStream_sentinel,
sentinel,"f")}append(chunk){if(this.status!==void 0)return;let text=__classPrivateFieldGet(this,_CommandStream_held,"f")+chunk,match=new RegExp(`
?${__classPrivateFieldGet(this,_CommandStream_sentinel,"f")}(\\d+)
`).exec(text),output=startOf(text,match?.index??text.length-`
${__classPrivateFieldGet(this,_CommandStream_sentinel,"f")}255`.length);__classPrivateFieldGet(this,_CommandStream_instances,"m",_CommandStream_keep).call(this,output),__classPrivateFieldSet(this,_CommandStream_held,
match?"":text.slice(output.length),"f"),match&&(this.status=Number(match[1]))}end(last=""){__classPrivateFieldGet(this,_CommandStream_instances,"m",_CommandStream_keep).call(this,__classPrivateFieldGet(
this,_CommandStream_held,"f")+last)}async*texts(){yield this.start,__classPrivateFieldGet(this,_CommandStream_rest,"f")&&(await __classPrivateFieldGet(this,_CommandStream_rest,"f").written,yield*(await __classPrivateFieldGet(
this,_CommandStream_rest,"f").file).createReadStream({start:0,encoding:"utf8"}))}async close(){let rest=__classPrivateFieldGet(this,_CommandStream_rest,"f");await rest?.written.finally(async()=>(await rest.
file).close()).catch(()=>{})}}return _CommandStream_sentinel=new WeakMap,_CommandStream_held=new WeakMap,_CommandStream_rest=new WeakMap,_CommandStream_instances=new WeakSet,_CommandStream_keep=function(text){
if(this.lineBreaks+=countLineBreaks(text),this.start.length<=BASH_OUTPUT_LIMIT){this.start+=text;return}let rest=__classPrivateFieldSet(this,_CommandStream_rest,__classPrivateFieldGet(this,_CommandStream_rest,
"f")??{file:openNamelessFile(),written:Promise.resolve(),bytes:0},"f");rest.bytes>=BASH_SAVED_OUTPUT_BYTES||(rest.bytes+=Buffer.byteLength(text),rest.written=rest.written.then(async()=>(await rest.file).
appendFile(text)),rest.written.catch(()=>this.close()))},CommandStream2})();async function openNamelessFile(){let name=path.join(os.tmpdir(),`bash-output-${crypto.randomUUID()}`),file=await fs3.open(name,
"wx+",FILE_CREATE_MODE);return await fs3.rm(name,{force:!0}).catch(()=>{}),file}function countLineBreaks(text){let count=0;for(let at=text.indexOf(`
`);at>=0;at=text.indexOf(`
`,at+1))count++;return count}function startOf(text,length){return text.slice(0,Math.max(0,length)).replace(/[\ud800-\udbff]$/,"")}var SavedOutput=(()=>{class SavedOutput2{constructor(liveDirs){_SavedOutput_liveDirs.
set(this,void 0),_SavedOutput_dir.set(this,void 0),_SavedOutput_pending.set(this,Promise.resolve()),__classPrivateFieldSet(this,_SavedOutput_liveDirs,liveDirs,"f")}replace(parts){let bytesLeft=BASH_SAVED_OUTPUT_BYTES;
async function*bytesThatFit(){for(let part of parts)for await(let text of part){let size=Buffer.byteLength(text),room=Buffer.alloc(Math.min(size,bytesLeft));if(yield room.subarray(0,room.write(text)),
(bytesLeft-=size)<0)return}}let saved=this.remove().then(async()=>{__classPrivateFieldSet(this,_SavedOutput_dir,await fs3.mkdtemp(path.join(await fs3.realpath(os.tmpdir()),"bash-output-")),"f"),__classPrivateFieldGet(
this,_SavedOutput_liveDirs,"f").add(__classPrivateFieldGet(this,_SavedOutput_dir,"f"));let file=path.join(__classPrivateFieldGet(this,_SavedOutput_dir,"f"),`${crypto.randomUUID()}.txt`);return await fs3.
writeFile(file,bytesThatFit(),{flag:"wx",mode:FILE_CREATE_MODE}),`${bytesLeft<0?`First ${BASH_SAVED_OUTPUT_BYTES>>20} MiB of output`:"Full output"} saved to: ${file} \u2014 use read with view_range to read\
 specific portions. `});return __classPrivateFieldSet(this,_SavedOutput_pending,saved.catch(()=>{}),"f"),saved.catch(()=>this.remove().then(()=>""))}remove(){let removed=__classPrivateFieldGet(this,_SavedOutput_pending,
"f").then(async()=>{__classPrivateFieldGet(this,_SavedOutput_dir,"f")!==void 0&&(__classPrivateFieldGet(this,_SavedOutput_liveDirs,"f").delete(__classPrivateFieldGet(this,_SavedOutput_dir,"f")),await fs3.
rm(__classPrivateFieldGet(this,_SavedOutput_dir,"f"),{recursive:!0,force:!0}).catch(()=>{}),__classPrivateFieldSet(this,_SavedOutput_dir,void 0,"f"))});return __classPrivateFieldSet(this,_SavedOutput_pending,
removed,"f")}}return _SavedOutput_liveDirs=new WeakMap,_SavedOutput_dir=new WeakMap,_SavedOutput_pending=new WeakMap,SavedOutput2})();function betaBashTool(ctx){rejectUnrestrictedPaths(ctx.unrestrictedPaths);
let shells=new Map,shellOf=thread=>{let shell=shells.get(thread?.key);return shell||shells.set(thread?.key,shell=new Shell(ctx)),thread?.signal.addEventListener("abort",shell.kill,{once:!0}),shell};return betaTool(
{name:"bash",description:"Run a bash command in a persistent shell. State (cwd, env vars) persists across calls.",inputSchema:{type:"object",properties:{command:{type:"string",description:"The command\
 to run"},restart:{type:"boolean",description:"Restart the persistent shell before running"},timeout_ms:{type:"integer",description:"Per-call timeout in milliseconds"}}},run:async({command,restart,timeout_ms},context)=>{
let shell=shellOf(context?._sessionThread),prev=shell.tail,gate=promiseWithResolvers();shell.tail=gate.promise;try{await prev}catch{}try{if(context?.signal?.throwIfAborted(),restart&&await shell.restart(),
!command){if(restart)return"bash session restarted";throw new ToolError("bash: command is required")}let timeoutMs=timeout_ms&&timeout_ms>0?Math.min(timeout_ms,BASH_TIMEOUT_MS):BASH_TIMEOUT_MS;return await shell.
run(command,timeoutMs,context?.signal)}catch(e){throw e instanceof ToolError?e:new ToolError(`bash: ${e instanceof Error?e.message:String(e)}`)}finally{gate.resolve()}},close:async()=>{let killed=[...shells.
values()].map(shell=>shell.kill());shells.delete(void 0),await Promise.all(killed)}})}var BASH_HOW_TO_RESTART="Call bash with restart set to true to start a new one. It starts in the original working \
directory, without the old shell's variables, activated environments and background jobs.",BASH_SHELL_GONE=`[The shell is gone. ${BASH_HOW_TO_RESTART}]`,BASH_COMMAND_NOT_RUN=`[This command did not run\
, because the shell is gone. ${BASH_HOW_TO_RESTART}]`,Shell=(()=>{class Shell2{constructor(ctx){this.tail=Promise.resolve(),_Shell_ctx.set(this,void 0),_Shell_savedOutput.set(this,void 0),_Shell_process.
set(this,void 0),this.kill=()=>(__classPrivateFieldGet(this,_Shell_process,"f")?.close(),__classPrivateFieldGet(this,_Shell_savedOutput,"f").remove()),__classPrivateFieldSet(this,_Shell_ctx,ctx,"f"),__classPrivateFieldSet(
this,_Shell_savedOutput,new SavedOutput(savedOutputDirs(ctx)),"f")}async run(command,timeoutMs,signal){let bash=__classPrivateFieldSet(this,_Shell_process,__classPrivateFieldGet(this,_Shell_process,"f")??
new BashProcess(__classPrivateFieldGet(this,_Shell_ctx,"f").workdir,__classPrivateFieldGet(this,_Shell_ctx,"f").env),"f");if(bash.closed)throw new ToolError(BASH_COMMAND_NOT_RUN);let savedOutput=__classPrivateFieldGet(
this,_Shell_savedOutput,"f"),{output,exitCode}=await bash.run(command,{timeoutMs,signal,savedOutput}),text=bash.closed?`${output||"(no output)"}
${BASH_SHELL_GONE}`:output,note=await __classPrivateFieldGet(this,_Shell_ctx,"f")._saveMemoryFiles?.(signal);if(note&&(text=`${text||"(no output)"}
${note}`),exitCode!==0)throw new ToolError(text||"(no output)");return text}async restart(){await this.kill(),__classPrivateFieldSet(this,_Shell_process,void 0,"f")}}return _Shell_ctx=new WeakMap,_Shell_savedOutput=
new WeakMap,_Shell_process=new WeakMap,Shell2})();function betaReadTool(ctx){return rejectUnrestrictedPaths(ctx.unrestrictedPaths),betaTool({name:"read",description:"Read a UTF-8 text, image, or PDF f\
ile relative to the workdir.",inputSchema:{type:"object",properties:{file_path:{type:"string"},view_range:{type:"array",items:{type:"integer"},description:"[start_line, end_line] 1-indexed inclusive"}},
required:["file_path"]},run:async({file_path,view_range})=>{if(!file_path)throw new ToolError("read: file_path is required");let abs=await refusedBy("read",resolveReadablePath(ctx,file_path));if(view_range?.
length&&view_range.length!==2)throw new ToolError("read: view_range must be [start_line, end_line]");let data;try{let st=await fs3.stat(abs);if(!st.isFile())throw new ToolError(`read: ${file_path} is \
not a regular file`);let mediaType=await sniffMediaType(abs,file_path);if(mediaType){if(view_range?.length)throw new ToolError("read: view_range is not supported for image/PDF files");return await readMedia(
abs,file_path,st.size,mediaType,ctx)}let{maxFileBytes:limit=DEFAULT_MAX_READ_BYTES}=ctx;if(limit!==null&&st.size>limit){if(!view_range?.length)throw new ToolError(`read: ${file_path} is ${st.size} byt\
es, exceeds ${limit}-byte limit. Use the view_range parameter to read specific line ranges, e.g. view_range: [1, 500].`);let[startLine2,endLine2]=view_range;return await readRangeStreaming(abs,file_path,
startLine2,endLine2,limit)}data=decodeUtf8(await fs3.readFile(abs),file_path)}catch(e){throw e instanceof ToolError?e:new ToolError(`read: ${fsErrorMessage(e,file_path)}`)}if(!view_range?.length)return data;
let[startLine,endLine]=view_range,lines=data.split(`
`),start=Math.max(0,startLine-1),end=endLine>0?endLine:lines.length;return lines.slice(start,end).join(`
`)}})}async function readMedia(abs,filePath,size,mediaType,ctx){let{maxImageBase64Bytes=DEFAULT_MAX_IMAGE_BASE64_BYTES,maxPdfBytes=DEFAULT_MAX_PDF_BYTES,maxFileBytes}=ctx,maxImageBytes=Math.floor((maxImageBase64Bytes??
1/0)/4)*3,limit=Math.min(mediaType==="application/pdf"?maxPdfBytes??1/0:maxImageBytes,maxFileBytes??1/0);if(size>limit)throw new ToolError(`read: ${filePath} is ${size} bytes, exceeds ${limit}-byte li\
mit for image/PDF files.`);let data=await fs3.readFile(abs,"base64");return mediaType==="application/pdf"?[{type:"document",source:{type:"base64",media_type:mediaType,data}}]:[{type:"image",source:{type:"\
base64",media_type:mediaType,data}}]}async function sniffMediaType(abs,filePath){if(![filePath,abs].map(name=>path.extname(name).toLowerCase()).some(extension=>MEDIA_EXTENSIONS.includes(extension)))return;
let file=await fs3.open(abs);try{let{buffer:buffer2,bytesRead}=await file.read(Buffer.alloc(12),0,12,0),head=buffer2.toString("latin1",0,bytesRead);return head.startsWith(`\x89PNG\r

`)?"image/png":head.startsWith("\xFF\xD8\xFF")?"image/jpeg":head.startsWith("GIF87a")||head.startsWith("GIF89a")?"image/gif":head.startsWith("RIFF")&&head.startsWith("WEBP",8)?"image/webp":head.startsWith(
"%PDF-")?"application/pdf":void 0}finally{await file.close()}}function decodeUtf8(bytes,filePath){if(!buffer.isUtf8(bytes))throw new ToolError(`read: ${filePath}: not valid UTF-8 text (binary files ar\
e only supported for image/PDF extensions)`);return bytes.toString("utf8")}async function readRangeStreaming(abs,filePath,startLine,endLine,limit){let lines=new LineRangeCollector(filePath,startLine,endLine,
limit);if(lines.rangeIsEmpty())return"";let stream2=fs.createReadStream(abs,{highWaterMark:READ_STREAM_CHUNK_BYTES});try{for await(let chunk of stream2)if(lines.collectFrom(chunk),lines.rangeIsCollected())
break}finally{stream2.destroy()}return lines.text()}var LineRangeCollector=(()=>{class LineRangeCollector2{constructor(filePath,startLine,endLine,limit){_LineRangeCollector_instances.add(this),_LineRangeCollector_filePath.
set(this,void 0),_LineRangeCollector_startLine.set(this,void 0),_LineRangeCollector_endLine.set(this,void 0),_LineRangeCollector_start.set(this,void 0),_LineRangeCollector_end.set(this,void 0),_LineRangeCollector_limit.
set(this,void 0),_LineRangeCollector_line.set(this,0),_LineRangeCollector_collected.set(this,[]),_LineRangeCollector_collectedBytes.set(this,0),__classPrivateFieldSet(this,_LineRangeCollector_filePath,
filePath,"f"),__classPrivateFieldSet(this,_LineRangeCollector_startLine,startLine,"f"),__classPrivateFieldSet(this,_LineRangeCollector_endLine,endLine,"f"),__classPrivateFieldSet(this,_LineRangeCollector_start,
Math.max(0,startLine-1),"f"),__classPrivateFieldSet(this,_LineRangeCollector_end,endLine>0?endLine:1/0,"f"),__classPrivateFieldSet(this,_LineRangeCollector_limit,limit,"f")}rangeIsEmpty(){return __classPrivateFieldGet(
this,_LineRangeCollector_end,"f")<=__classPrivateFieldGet(this,_LineRangeCollector_start,"f")}rangeIsCollected(){return __classPrivateFieldGet(this,_LineRangeCollector_line,"f")>=__classPrivateFieldGet(
this,_LineRangeCollector_end,"f")}collectFrom(chunk){var _a;let lineStart=0;for(;lineStart<chunk.length&&!this.rangeIsCollected();){let newline=chunk.indexOf(10,lineStart),lineEnd=newline<0?chunk.length:
newline;if(__classPrivateFieldGet(this,_LineRangeCollector_line,"f")>=__classPrivateFieldGet(this,_LineRangeCollector_start,"f")&&__classPrivateFieldGet(this,_LineRangeCollector_instances,"m",_LineRangeCollector_collect).
call(this,chunk.subarray(lineStart,lineEnd),newline>=0),newline<0)break;__classPrivateFieldSet(this,_LineRangeCollector_line,(_a=__classPrivateFieldGet(this,_LineRangeCollector_line,"f"),_a++,_a),"f"),
lineStart=newline+1}}text(){return decodeUtf8(Buffer.concat(__classPrivateFieldGet(this,_LineRangeCollector_collected,"f"),__classPrivateFieldGet(this,_LineRangeCollector_collectedBytes,"f")),__classPrivateFieldGet(
this,_LineRangeCollector_filePath,"f"))}}return _LineRangeCollector_filePath=new WeakMap,_LineRangeCollector_startLine=new WeakMap,_LineRangeCollector_endLine=new WeakMap,_LineRangeCollector_start=new WeakMap,
_LineRangeCollector_end=new WeakMap,_LineRangeCollector_limit=new WeakMap,_LineRangeCollector_line=new WeakMap,_LineRangeCollector_collected=new WeakMap,_LineRangeCollector_collectedBytes=new WeakMap,
_LineRangeCollector_instances=new WeakSet,_LineRangeCollector_collect=function(lineBytes,newlineTerminated){if(__classPrivateFieldGet(this,_LineRangeCollector_collected,"f").push(lineBytes),__classPrivateFieldSet(
this,_LineRangeCollector_collectedBytes,__classPrivateFieldGet(this,_LineRangeCollector_collectedBytes,"f")+lineBytes.length,"f"),newlineTerminated&&__classPrivateFieldGet(this,_LineRangeCollector_line,
"f")+1<__classPrivateFieldGet(this,_LineRangeCollector_end,"f")&&(__classPrivateFieldGet(this,_LineRangeCollector_collected,"f").push(NEWLINE),__classPrivateFieldSet(this,_LineRangeCollector_collectedBytes,
__classPrivateFieldGet(this,_LineRangeCollector_collectedBytes,"f")+NEWLINE.length,"f")),__classPrivateFieldGet(this,_LineRangeCollector_collectedBytes,"f")>__classPrivateFieldGet(this,_LineRangeCollector_limit,
"f"))throw __classPrivateFieldGet(this,_LineRangeCollector_instances,"m",_LineRangeCollector_overLimitError).call(this)},_LineRangeCollector_overLimitError=function(){return __classPrivateFieldGet(this,
_LineRangeCollector_end,"f")-__classPrivateFieldGet(this,_LineRangeCollector_start,"f")===1?new ToolError(`read: line ${__classPrivateFieldGet(this,_LineRangeCollector_start,"f")+1} of ${__classPrivateFieldGet(
this,_LineRangeCollector_filePath,"f")} alone exceeds ${__classPrivateFieldGet(this,_LineRangeCollector_limit,"f")}-byte limit. The read tool cannot return part of a line, so view_range cannot narrow \
this further.`):new ToolError(`read: view_range [${__classPrivateFieldGet(this,_LineRangeCollector_startLine,"f")}, ${__classPrivateFieldGet(this,_LineRangeCollector_endLine,"f")}] of ${__classPrivateFieldGet(
this,_LineRangeCollector_filePath,"f")} exceeds ${__classPrivateFieldGet(this,_LineRangeCollector_limit,"f")}-byte limit. Narrow the view_range to read a smaller portion.`)},LineRangeCollector2})();function betaWriteTool(ctx){
return rejectUnrestrictedPaths(ctx.unrestrictedPaths),betaTool({name:"write",description:"Write a UTF-8 text file relative to the workdir, creating parent directories as needed.",inputSchema:{type:"ob\
ject",properties:{file_path:{type:"string"},content:{type:"string"}},required:["file_path","content"]},run:async({file_path,content},context)=>{if(!file_path)throw new ToolError("write: file_path is r\
equired");let abs=await refusedBy("write",resolvePath(ctx,file_path)),ro=await refusedBy("write",readOnlyRootFor(ctx,abs));if(ro!==void 0)throw new ToolError(`write: ${file_path} is inside read-only d\
irectory ${ro}`);try{await ctx._writeMemoryFile?.(abs,content??"",{signal:context?.signal})||(await fs3.mkdir(path.dirname(abs),{recursive:!0,mode:DIR_CREATE_MODE}),await atomicWriteFile(abs,content??
""))}catch(e){throw e instanceof ToolError?new ToolError(`write: ${file_path}: ${e.message}`):new ToolError(`write: ${fsErrorMessage(e,file_path)}`)}return`wrote ${Buffer.byteLength(content??"")} byte\
s to ${file_path}`}})}function betaEditTool(ctx){return rejectUnrestrictedPaths(ctx.unrestrictedPaths),betaTool({name:"edit",description:"Replace old_string with new_string in a file. old_string must \
be unique unless replace_all.",inputSchema:{type:"object",properties:{file_path:{type:"string"},old_string:{type:"string"},new_string:{type:"string"},replace_all:{type:"boolean"}},required:["file_path",
"old_string","new_string"]},run:async({file_path,old_string,new_string,replace_all},context)=>{if(!file_path)throw new ToolError("edit: file_path is required");if(!old_string)throw new ToolError("edit\
: old_string is required");let abs=await refusedBy("edit",resolvePath(ctx,file_path)),ro=await refusedBy("edit",readOnlyRootFor(ctx,abs));if(ro!==void 0)throw new ToolError(`edit: ${file_path} is insi\
de read-only directory ${ro}`);let{maxFileBytes:limit=DEFAULT_MAX_FILE_BYTES}=ctx,data;try{let st=await fs3.stat(abs);if(!st.isFile())throw new ToolError(`edit: ${file_path} is not a regular file`);if(limit!==
null&&st.size>limit)throw new ToolError(`edit: ${file_path} is ${st.size} bytes, exceeds ${limit}-byte limit. The edit tool loads the whole file and cannot modify a file this large.`);let bytes=await fs3.
readFile(abs);if(!buffer.isUtf8(bytes))throw new ToolError(`edit: ${file_path}: not valid UTF-8 text (cannot edit binary files)`);data=bytes.toString("utf8")}catch(e){throw e instanceof ToolError?e:new ToolError(
`edit: ${fsErrorMessage(e,file_path)}`)}let count=data.split(old_string).length-1;if(count===0)throw new ToolError(`edit: old_string not found in ${file_path}`);if(replace_all&&count>1&&limit!==null){
let size=Buffer.byteLength(data)+count*(Buffer.byteLength(new_string)-Buffer.byteLength(old_string));if(size>limit)throw new ToolError(`edit: ${count} replacements would make ${file_path} ${size} byte\
s, exceeds ${limit}-byte limit.`)}let updated;if(replace_all)updated=data.split(old_string).join(new_string);else{if(count>1)throw new ToolError(`edit: old_string appears ${count} times in ${file_path}\
 (must be unique)`);updated=data.replace(old_string,()=>new_string)}try{await ctx._writeMemoryFile?.(abs,updated,{replacing:data,signal:context?.signal})||await atomicWriteFile(abs,updated)}catch(e){throw e instanceof
ToolError?new ToolError(`edit: ${file_path}: ${e.message}`):new ToolError(`edit: write: ${fsErrorMessage(e,file_path)}`)}return`edited ${file_path} (${replace_all?count:1} replacement(s))`}})}function patternCanAscend(pattern){
return pattern.split(/[\\/{},]/).includes("..")}function betaGlobTool(ctx){return rejectUnrestrictedPaths(ctx.unrestrictedPaths),betaTool({name:"glob",description:"Match files under the workdir agains\
t a glob pattern. Results are mtime-sorted, newest first.",inputSchema:{type:"object",properties:{pattern:{type:"string"},path:{type:"string",description:"Directory to search in. Defaults to the workd\
ir."}},required:["pattern"]},run:async({pattern,path:searchPath})=>{if(!pattern)throw new ToolError("glob: pattern is required");if(path.isAbsolute(pattern))throw new ToolError("glob: absolute pattern\
 not permitted; pass a relative pattern (and optionally path)");if(patternCanAscend(pattern))throw new ToolError('glob: ".." is not permitted in the pattern');let root=searchPath?await refusedBy("glob",
resolvePath(ctx,searchPath)):path.resolve(ctx.workdir),realRoot=searchPath?root:await canonicalize(root),matches=[],remaining=WALK_MAX_ENTRIES;try{for await(let entry of fsGlob(pattern,{cwd:root,withFileTypes:!0,
exclude:d=>d.name===".git"||d.name==="node_modules"})){if(remaining--<=0)break;if(!entry.isFile())continue;let full=path.join(entry.parentPath,entry.name),real;try{real=await fs3.realpath(full)}catch{
continue}if(!isWithin(realRoot,real))continue;let mtime=0;try{mtime=(await fs3.stat(full)).mtimeMs}catch{}matches.push({path:full,mtime})}}catch(e){throw new ToolError(`glob: ${e instanceof Error?e.message:
String(e)}`)}return matches.length===0?"no matches":(matches.sort((a,b)=>b.mtime-a.mtime),matches.slice(0,GLOB_RESULT_LIMIT).map(m=>m.path).join(`
`))}})}function betaGrepTool(ctx){return rejectUnrestrictedPaths(ctx.unrestrictedPaths),betaTool({name:"grep",description:"Search file contents for a regex. Uses ripgrep if available, otherwise a buil\
t-in walker.",inputSchema:{type:"object",properties:{pattern:{type:"string"},path:{type:"string"}},required:["pattern"]},run:async({pattern,path:p},context)=>{if(!pattern)throw new ToolError("grep: pa\
ttern is required");let searchPath=path.resolve(ctx.workdir);p&&(searchPath=await refusedBy("grep",resolveReadablePath(ctx,p)));let rg=await findExecutable("rg",[ctx.workdir,...ctx.allowedRoots??[]]);
return rg?runRipgrep(rg,pattern,searchPath,context?.signal):runWalkGrep(pattern,searchPath,context?.signal)}})}function runRipgrep(rg,pattern,searchPath,signal){return new Promise((resolve,reject)=>{let proc=child_process.
spawn(rg,["--no-config","-n","--no-heading","-e",pattern,"--",searchPath],{argv0:"rg",env:scrubbedShellEnv(),...signal?{signal}:{}});if(proc.on("error",e=>{if(signal?.aborted)return reject(new ToolError(
"grep: aborted"));reject(new ToolError(`grep: rg failed: ${e.message}`))}),proc.pid===void 0)return;let out="",errOut="",truncated=!1;proc.stdout.on("data",d=>{truncated||(out+=d,out.length>GREP_OUTPUT_LIMIT&&
(truncated=!0,out=out.slice(0,GREP_OUTPUT_LIMIT),proc.kill("SIGKILL")))}),proc.stderr.on("data",d=>errOut+=d),proc.on("close",code=>{if(signal?.aborted)return reject(new ToolError("grep: aborted"));if(truncated)
return resolve(out+`
[output truncated at ${GREP_OUTPUT_LIMIT} bytes]`);if(code===0)return resolve(out);if(code===1)return resolve("no matches");reject(new ToolError(`grep: rg failed: ${errOut||`exit ${code}`}`))})})}var grepSlots=new AsyncQueue;
for(let i=0;i<GREP_MAX_SEARCHES;i++)grepSlots.push();async function runWalkGrep(pattern,root,signal){let re;try{re=new RegExp(pattern)}catch(e){throw new ToolError(`grep: invalid regex: ${e instanceof
Error?e.message:String(e)}`)}if(signal?.aborted)throw new ToolError("grep: aborted");let{done}=await grepSlots.next(signal??void 0);if(done)throw new ToolError("grep: aborted");let hits=[],budget=GREP_OUTPUT_LIMIT,
push=line=>(budget-=line.length+1,budget<0?(hits.push(`[output truncated at ${GREP_OUTPUT_LIMIT} bytes]`),!1):(hits.push(line),!0)),stop=new AbortController,unlink=linkAbort(signal,stop),timer=setTimeout(
()=>stop.abort(),GREP_TIMEOUT_MS),match=lineMatcher(re,stop.signal),grepPath=rel=>grepFile(path.join(root,rel),match,push,stop.signal),search=async()=>(await fs3.stat(root).catch(()=>null))?.isFile()?
grepPath(""):walk2(root,"",grepPath,stop.signal);try{if(await Promise.race([search(),events.once(stop.signal,"abort")]),signal?.aborted)throw new ToolError("grep: aborted");if(stop.signal.aborted){if(hits.
length===0)throw new ToolError(`grep: timed out after ${GREP_TIMEOUT_MS/1e3}s`);hits.push(`[the search was cut short after ${GREP_TIMEOUT_MS} ms]`)}}finally{clearTimeout(timer),unlink(),stop.abort(),grepSlots.
push()}return hits.length===0?"no matches":hits.join(`
`)}async function grepFile(file,match,push,signal){let stream2=fs.createReadStream(file,{encoding:"utf8"});stream2.on("error",()=>{});let rl=readline.createInterface({input:stream2,crlfDelay:1/0,signal});
stream2.on("data",chunk=>{chunk.includes("\0")&&rl.close()});try{for await(let{numbers,lines}of lineBatches(rl)){let matched=await match(lines);for(let[i,line]of lines.entries())if(matched[i]&&!push(`${file}\
:${numbers[i]}:${line}`))return!1;if(matched.length<lines.length)break}}finally{rl.close(),stream2.destroy()}return!0}async function*lineBatches(input){let i=0,numbers=[],lines=[];try{for await(let line of input)
i++,!(line.length>GREP_MAX_LINE_LENGTH)&&(numbers.push(i),!(lines.push(line)<GREP_BATCH_LINES)&&(yield{numbers,lines},numbers=[],lines=[]))}catch{}lines.length>0&&(yield{numbers,lines})}function lineMatcher(re,signal){
let reply=promiseWithResolvers(),fail=cause=>{reply.promise.catch(()=>{}),reply.reject(Object.assign(new ToolError(`grep: search failed: ${cause.message}`),{cause}))},start=async()=>{try{let worker=new worker_threads.
Worker(GREP_WORKER_SOURCE,{eval:!0,workerData:re.source,env:{},execArgv:[],stdout:!0,stderr:!0,resourceLimits:{stackSizeMb:8}});return signal.addEventListener("abort",()=>{worker.terminate()},{once:!0}),
worker.on("message",matched=>{reply.resolve(matched),reply=promiseWithResolvers()}),worker.on("error",fail),worker.on("exit",code=>fail(new AnthropicError(`worker exited with code ${code}`))),await reply.
promise,worker}catch{return null}},starting;return async lines=>{if(signal.aborted)return[];let worker=await(starting??(starting=start()));if(signal.aborted)return[];if(worker)return worker.postMessage(
lines),reply.promise;let matched=[];try{for(let line of lines)matched.push(re.test(line))}catch{}return matched}}var GREP_WORKER_SOURCE=`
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
`,WALK_MAX_DEPTH=40,WALK_MAX_ENTRIES=5e4;async function walk2(root,rel,fn,signal){let remaining=WALK_MAX_ENTRIES;async function inner(rel2,depth){if(depth>WALK_MAX_DEPTH)return!0;if(signal?.aborted)return!1;
let entries;try{entries=await fs3.readdir(path.join(root,rel2),{withFileTypes:!0})}catch{return!0}for(let e of entries){if(e.name===".git"||e.name==="node_modules")continue;if(remaining--<=0||signal?.
aborted)return!1;let childRel=rel2?path.join(rel2,e.name):e.name;if(e.isDirectory()){if(!await inner(childRel,depth+1))return!1}else if(e.isFile()&&await fn(childRel)===!1)return!1}return!0}await inner(
rel,0)}export{BashSession,BashTimeoutError,DEFAULT_MEMORY_SYNC_INTERVAL_MS,MARKER_PATH,MEMORY_FLUSH_TIMEOUT_MS,MIN_MEMORY_SYNC_INTERVAL_MS,SessionMemoryError,SessionMemoryStores,betaAgentToolset20260401,betaBashTool,
betaEditTool,betaGlobTool,betaGrepTool,betaReadTool,betaWriteTool,extractSkillArchive,resolvePath,setupSkills};
