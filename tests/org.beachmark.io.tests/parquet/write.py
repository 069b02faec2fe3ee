"""Writes the synthetic files beside it, with pyarrow, pandas and polars. ParquetTest holds the same formulas."""
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pyarrow.parquet.encryption as pe

START = np.datetime64("2026-01-31T23:59:00", "ns")


def whole(rows):
    i = np.arange(rows)
    return (7 * i * i + 13 * i) % 201 - 100


def stamps(rows):
    return START + np.arange(rows) * np.timedelta64(250, "ms")


N = 300
GAUGE = whole(N) / 4
SMALL = dict(row_group_size=130, data_page_size=64, write_batch_size=50, write_statistics=False)

# Every column holds the gauge, with a null in each seventh row and a NaN in the fifth.
holed = pa.array(np.where(np.arange(N) == 4, np.nan, GAUGE), mask=np.arange(N) % 7 == 6)
codecs = ["none", "snappy", "gzip", "zstd", "lz4"]
for version in "1", "2":
    table = pa.table({name: holed for name in codecs + ["dictionary", "split"]})
    pq.write_table(table, f"pages-v{version}.parquet", data_page_version=version + ".0", store_schema=False,
                   compression={**{name: name for name in codecs}, "dictionary": "snappy", "split": "zstd"},
                   use_dictionary=["dictionary"], dictionary_pagesize_limit=400, write_page_checksum=True,
                   column_encoding={"split": "BYTE_STREAM_SPLIT"}, **SMALL)

cents = [Decimal(int(n)) / 100 for n in whole(N)]
numbers = {
    "float32": pa.array(GAUGE, pa.float32()), "float16": pa.array(GAUGE.astype("float16")),
    "int8": pa.array(whole(N), pa.int8()), "int64": pa.array(whole(N)), "delta": pa.array(whole(N), pa.int32()),
    "uint32": pa.array(whole(N) + 4_000_000_000, pa.uint32()),
    "uint64": pa.array([2**63 + 2048 * (int(n) + 100) for n in whole(N)], pa.uint64()),
    "decimal32": pa.array(cents, pa.decimal128(5, 2)), "decimal64": pa.array(cents, pa.decimal128(12, 2)),
    "decimal128": pa.array(cents, pa.decimal128(38, 24)), "text": pa.array([str(x) for x in GAUGE]),
    "nothing": pa.nulls(N), "valid": pa.array(np.arange(N) % 2 == 0)}
table = pa.table(numbers)
table = table.append_column(pa.field("required", pa.float64(), False, {"unit": "ksi"}), pa.array(GAUGE))
pq.write_table(table, "numbers.parquet", compression="zstd", use_dictionary=False, store_decimal_as_integer=True,
               column_encoding={"delta": "DELTA_BINARY_PACKED", "text": "DELTA_BYTE_ARRAY"}, write_statistics=False)

times = pd.DatetimeIndex(stamps(N))
clocks = {unit: pa.array(stamps(N)).cast(pa.timestamp(unit)) for unit in ("ms", "us", "ns")}
clocks |= {"zoned": pa.array(times.tz_localize("UTC").tz_convert("Asia/Tokyo")), "day": pa.array(times.date),
           "clock": pa.array(times.time), "text": pa.array([t.isoformat() for t in times])}
clocks |= {"elapsed " + unit: pa.array(stamps(N) - START).cast(pa.duration(unit)) for unit in ("ms", "ns")}
pq.write_table(pa.table(clocks | {"SG1 [MPa]": GAUGE}), "times.parquet", compression="zstd", use_dictionary=False,
               write_statistics=False)
pq.write_table(pa.table({"time": stamps(N), "SG1": GAUGE}), "int96.parquet", use_deprecated_int96_timestamps=True)

pd.DataFrame({"SG1 [MPa]": GAUGE}, index=times).to_parquet("pandas.parquet")
pd.DataFrame({"SG1 [MPa]": GAUGE}, index=times - times[0]).to_parquet("pandas-elapsed.parquet")
pl.DataFrame({"time": stamps(N) - START, "SG1 [MPa]": GAUGE}).write_parquet("polars.parquet", row_group_size=100)

LONG = 12_000
pq.write_table(pa.table({"time": stamps(LONG), "SG1 [MPa]": whole(LONG) / 4, "SG2 [ksi]": whole(LONG)[::-1] / 8}),
               "long.parquet", compression="zstd", row_group_size=5000, data_page_size=512, write_batch_size=1000,
               use_dictionary=False, column_encoding={"time": "DELTA_BINARY_PACKED"}, write_page_checksum=True,
               write_statistics=False)

# What goes wrong does so in the first row of a row group. CountedApartTest reads it.
row = np.arange(N)
pq.write_table(pa.table({"jump [s]": row + 5000 * (row >= 200), "back [s]": row - 5 * (row >= 100), "still [s]": 0 * row,
                         "lost [s]": np.where(row == 200, np.nan, row), "SG1 [MPa]": np.where(row == 100, 500, row % 2)}),
               "joins.parquet", compression="zstd", row_group_size=100, store_schema=False, write_statistics=False)

few = pa.table({"SG1": GAUGE[:5]})
pq.write_table(few.slice(0, 0), "empty.parquet")
pq.write_table(few, "brotli.parquet", compression="brotli")
pq.write_table(few.append_column("burst", pa.array([[1.0, 2.0]] * 5)), "nested.parquet")


class Keys(pe.KmsClient):
    def wrap_key(self, key, name):
        return key.hex()


for name, plain in ("encrypted", False), ("encrypted-column", True):
    setup = pe.EncryptionConfiguration(footer_key="a", column_keys={"b": ["SG1"]}, plaintext_footer=plain,
                                       double_wrapping=False)
    keys = pe.CryptoFactory(lambda config: Keys()).file_encryption_properties(pe.KmsConnectionConfig(), setup)
    pq.write_table(few, name + ".parquet", encryption_properties=keys)

# Each wind holds 0.1, 0.2 and 0.3 in turn, as nearly as its type can.
winds = {f"wind{bits}": ((np.arange(N) % 3 + 1) / 10).astype(f"float{bits}") for bits in (16, 32, 64)}
pq.write_table(pa.table(winds | {"SG1 [MPa]": GAUGE}), "tenths.parquet", compression="zstd", store_schema=False)
