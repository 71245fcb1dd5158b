"""Writes the Parquet files whose meaning is in Arrow's schema or in pandas' description.

Run it in this folder, with pandas, Polars, pyarrow and fastparquet.
"""

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

moments = pd.DatetimeIndex(["1969-03-04 05:06:07.008009", None, "2024-12-31 23:59:59.5"])
frequencies = ["Y", "Y-JUN", "Q", "Q-MAR", "M", "W", "W-WED", "D", "h", "15min", "s", "ms", "us"]
times = pd.DataFrame({frequency: moments.to_period(frequency) for frequency in frequencies})
times["seconds"] = pd.to_timedelta(["-1h", None, "30h"]).as_unit("s")
times["micros"] = pd.to_timedelta(["1.5s", None, "-49h"]).as_unit("us")
times["nanos"] = pd.to_timedelta(["1ns", None, "0s"]).as_unit("ns")
times.to_csv("pandas-times.csv", index=False)
times.to_parquet("pandas-times.parquet")
times[["micros"]].to_parquet("fastparquet-times.parquet", engine="fastparquet")
zoned = moments.tz_localize("Asia/Kolkata").as_unit("us")
pl.from_pandas(times[["micros"]].assign(zoned=zoned)).write_parquet("polars-times.parquet")

money = pa.field("money", pa.int64(), metadata={"ARROW:extension:name": "bank.cents"})
unknown = pa.table({"station": ["a", "b"], "v": [0.5, 1.5]})
unknown = unknown.append_column(money, pa.array([100, 250]))
workdays = pa.table(pd.DataFrame({"day": pd.period_range("2024-01-05", periods=2, freq="B")}))
pq.write_table(unknown.append_column(workdays.field(0), workdays[0]), "unknown-types.parquet")
