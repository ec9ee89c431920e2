//! `rozbor-gzip` packs its standard input to its standard output.

use std::{
    error::Error,
    io::{self, Read, Write},
};

use libdeflater::{CompressionLvl, Compressor};

fn main() -> Result<(), Box<dyn Error>> {
    let mut plain = Vec::new();
    io::stdin().read_to_end(&mut plain)?;
    let mut compressor = Compressor::new(CompressionLvl::best());
    let mut packed = vec![0; compressor.gzip_compress_bound(plain.len())];
    let length = compressor.gzip_compress(&plain, &mut packed)?;
    Ok(io::stdout().write_all(&packed[..length])?)
}
