"""Writes the workbooks beside this script with pandas, XlsxWriter and openpyxl."""
import datetime
import os

import numpy as np
import openpyxl
import pandas as pd
import xlsxwriter

os.chdir(os.path.dirname(os.path.abspath(__file__)))

rows = pd.MultiIndex.from_product([["A", "B"], [1, 2], [5, 6]], names=["station", "month", "day"])
pd.DataFrame({"v": np.arange(8) + 0.5}, rows).to_excel("index.xlsx", engine="xlsxwriter")

columns = pd.MultiIndex.from_product([[2018, 2019], ["x", "y"], [1, 2]], names=["year", "s", "k"])
stacked = pd.DataFrame([np.arange(8) + 0.5], ["r"], columns)
stacked.to_excel("stacked.xlsx", engine="openpyxl")

times = pd.date_range("2018-03-04 13:00", periods=3, freq="250ms")
pd.DataFrame({"t": times, "v": [1, 2, 3]}).to_excel("fast.xlsx", index=False, engine="xlsxwriter")

with xlsxwriter.Workbook("tabs.xlsx", {"date_1904": True}) as book:
    chart = book.add_chart({"type": "line"})
    chart.add_series({"values": "=Old!$A$1:$A$2"})
    book.add_chartsheet("Plot").set_chart(chart)
    old = book.add_worksheet("Old")
    old.write_column(0, 0, [1, 2])
    old.hide()
    sheet = book.add_worksheet("Data")
    sheet.write_rich_string(0, 0, "New ", book.add_format({"bold": True}), "York")
    sheet.write_row(0, 1, ["a\rb", "_x000D_", "<&>"])
    sheet.write(1, 0, datetime.date(2018, 3, 4), book.add_format({"num_format": 14}))
    sheet.write(1, 1, True)
    sheet.write_formula(1, 2, "=NA()", None, "#N/A")
    sheet.write_formula(1, 3, "=1+1", None, 2)

with xlsxwriter.Workbook("zeros.xlsx") as book:
    book.add_worksheet().write_row(0, 0, [1, "=A1*2"])

book = openpyxl.Workbook()
book.active.append([1, "=A1*2"])
book.save("blanks.xlsx")

book = openpyxl.Workbook(iso_dates=True)
moment = datetime.datetime(2018, 3, 4, 13, 30)
book.active.append([moment, moment.date(), moment.time(), datetime.date(1850, 1, 2)])
book.save("iso.xlsx")
